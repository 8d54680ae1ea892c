// Delft3D's curvilinear grid and its enclosure, as RGFGRID lays them out.

#include "io/common/delft3d.h"

#include <algorithm>
#include <charconv>

#include "grid/topology.h"
#include "io/grid_out/export.h"
#include "io/grid_out/outlines.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {
namespace {

constexpr double usual_missing_value = -999.999;
constexpr std::size_t grd_numbers_on_line = 5;
constexpr std::size_t grd_number_width = 26;
constexpr std::size_t most_flow_rows = 9999;

void append_right_aligned(Text& text, std::string_view word, std::size_t width) {
  for (std::size_t k = std::min(word.size(), width - 1); k < width; ++k) {
    text << ' ';
  }
  text << word;
}

// Some readers look for the E and count columns, so the shortest digits will not do.
void append_grd_number(Text& text, double number) {
  constexpr int decimals = 17;
  std::array<char, grd_number_width> field{};
  char* const end = std::to_chars(field.data(), field.data() + field.size(), number,
                                  std::chars_format::scientific, decimals)
                        .ptr;
  std::replace(field.data(), end, 'e', 'E');
  append_right_aligned(text, {field.data(), end}, grd_number_width);
}

double unused_missing_value(const Grid& grid) {
  double missing = usual_missing_value;
  while (std::ranges::count(grid.nodes, Point{missing, missing}) > 0) {
    missing *= 10;
  }
  return missing;
}

void write_grd(TextFile& file, const GridExport& job) {
  const Grid& grid = job.blocks[0];
  const double missing = unused_missing_value(grid);
  std::string crs = job.crs;
  std::ranges::replace(crs, '\n', ' ');
  Text header;
  header << "*\n* A grid made by Trama\n"
         << (crs.empty() ? "*" : grd_crs_comment) << crs << "\n*\n"
         << "Coordinate System = " << (job.is_geographic() ? "Spherical" : "Cartesian")
         << "\nMissing Value     =";
  append_grd_number(header, missing);
  header << '\n';
  append_right_aligned(header, std::to_string(grid.ni), 8);
  append_right_aligned(header, std::to_string(grid.nj), 8);
  file << header.view() << "\n 0 0 0\n";
  for (const auto axis : {&Point::x, &Point::y}) {
    file.rows(grid.nodes.size(), [&](Text& text, std::size_t k) {
      const std::size_t i = k % grid.ni;
      if (i == 0) {
        append_right_aligned(text << " ETA=", std::to_string(k / grid.ni + 1), 5);
      } else if (i % grd_numbers_on_line == 0) {
        text << "\n          ";
      }
      append_grd_number(text, is_wet(grid, k) ? grid.nodes[k].*axis : missing);
      if (i + 1 == grid.ni) {
        text << '\n';
      }
    });
  }
}

// The enclosure counts from 1, and node (M, N) is the square from (M, N) to (M + 1, N + 1) in it.
std::string enclosure_text(const Grid& grid) {
  Text text;
  const auto wet = [&](std::size_t i, std::size_t j) { return is_wet(grid, j * grid.ni + i); };
  for (const std::vector<CellIndex>& path : trace_outlines(grid.ni, grid.nj, wet)) {
    for (std::size_t k = 0; k <= path.size(); ++k) {
      const CellIndex before = path[(k + path.size() - 1) % path.size()];
      const CellIndex after = path[(k + 1) % path.size()];
      if (before.i != after.i && before.j != after.j) {
        append_right_aligned(text, std::to_string(path[k % path.size()].i + 1), 6);
        append_right_aligned(text, std::to_string(path[k % path.size()].j + 1), 6);
        text << '\n';
      }
    }
  }
  return std::string(text.view());
}

}  // namespace

std::filesystem::path enclosure_path(std::filesystem::path grd) {
  return grd.replace_extension(grd.extension() == ".GRD" ? ".ENC" : ".enc");
}

void write_delft3d(const GridExport& job) {
  const Grid& grid = job.blocks[0];
  TextFile nodes(job.path, job.progress, 2 * grid.nodes.size());
  OutputFile enclosure(enclosure_path(job.path));
  write_grd(nodes, job);
  enclosure.write(enclosure_text(grid));
  nodes.seal();
  enclosure.seal();
  nodes.commit();
  enclosure.commit();

  if (const std::vector<CellIndex> lost = masked_cells_among_wet_nodes(grid); !lost.empty()) {
    job.warnings.push_back(
        message("an enclosure cannot leave out %1 masked cells where an island is one cell wide; "
                "make them dry points, the first at M = %2, N = %3, or use a finer grid",
                lost.size(), lost[0].i + 2, lost[0].j + 2));
  }
  if (grid.nj > most_flow_rows) {
    job.warnings.push_back(
        message("Delft3D-FLOW reads at most %1 nodes along j, and this grid has %2", most_flow_rows,
                grid.nj));
  }
}

}  // namespace trama

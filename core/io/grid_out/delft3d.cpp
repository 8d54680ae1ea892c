// Delft3D's curvilinear grid, as RGFGRID lays it out, and the files that go with it.

#include "io/common/delft3d.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "grid/topology.h"
#include "io/grid_out/companions.h"
#include "io/grid_out/enclosure.h"
#include "io/grid_out/land.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"

namespace trama {
namespace {

constexpr double usual_missing_value = -999.999;
constexpr std::size_t grd_numbers_on_line = 5;
constexpr std::size_t grd_number_width = 26;
constexpr std::size_t most_flow_rows = 9999;
constexpr int missing_depth = -999;

// Starts the comment that lists the files written with a grid, beyond its enclosure.
constexpr std::string_view grd_files_comment = "* Written with:";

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

double unused_missing_value(const std::vector<Point>& nodes) {
  double missing = usual_missing_value;
  while (std::ranges::count(nodes, Point{missing, missing}) > 0) {
    missing *= 10;
  }
  return missing;
}

std::vector<Point> grd_nodes(const GridExport& job, const Enclosure& enclosure) {
  Grid grid = job.blocks[0].grid;
  if (enclosure.holds_dry_nodes() && !has_sound_land(grid)) {
    continue_over_land(grid);
  }
  // The others are not written, and might lie outside the output's system.
  const Point wet_node = job.rim.first_node();
  for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
    grid.nodes[k] = enclosure.holds(k) ? grid.nodes[k] : wet_node;
  }
  return job.converted(std::move(grid.nodes));
}

void write_grd(TextFile& file, const GridExport& job, const Enclosure& enclosure,
               const std::string& extensions) {
  const Grid& grid = job.blocks[0].grid;
  const std::vector<Point> nodes = grd_nodes(job, enclosure);
  const double missing = unused_missing_value(nodes);
  std::string crs = job.crs;
  std::ranges::replace_if(
      crs, [](unsigned char letter) { return letter < ' '; }, ' ');
  Text header;
  header << "*\n* A grid made by Trama\n";
  if (!extensions.empty()) {
    header << grd_files_comment << extensions << '\n';
  }
  header << (crs.empty() ? "*" : grd_crs_comment) << crs << "\n*\n"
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
      append_grd_number(text, enclosure.holds(k) ? nodes[k].*axis : missing);
      if (i + 1 == grid.ni) {
        text << '\n';
      }
    });
  }
}

// The model's arrays have a row and a column more than there are nodes.
void write_dep(TextFile& file, const Mesh& mesh) {
  const Grid& grid = mesh.grid;
  const std::vector<double> depths = values_at_nodes(mesh, depth_name);
  file.rows((grid.ni + 1) * (grid.nj + 1), [&](Text& text, std::size_t k) {
    const std::size_t i = k % (grid.ni + 1);
    const std::size_t j = k / (grid.ni + 1);
    const bool is_known = i < grid.ni && j < grid.nj && is_wet(grid, j * grid.ni + i);
    text << (is_known ? depths[j * grid.ni + i] : missing_depth)
         << ((i + 1) % grd_numbers_on_line == 0 || i == grid.ni ? '\n' : ' ');
  });
}

// A file that Trama wrote with the earlier grid goes with it. Any other is the user's, and stays.
void clear_earlier_file(Companions& files, const GridExport& job, std::string_view extension) {
  const std::string header = start_of_file(job.path);
  const std::size_t list = header.find(grd_files_comment);
  const std::filesystem::path path = companion_path(job.path, extension);
  if (list != std::string::npos && header.find(extension, list) < header.find('\n', list)) {
    files.drop(path);
  } else if (std::error_code ignored; std::filesystem::exists(path, ignored)) {
    job.warnings.push_back(
        message("%1 was there before and may not fit this grid; check it, or move it away",
                path.filename().string()));
  }
}

}  // namespace

std::filesystem::path enclosure_path(std::filesystem::path grd) {
  return grd.replace_extension(grd.extension() == ".GRD" ? ".ENC" : ".enc");
}

void write_delft3d(const GridExport& job) {
  const Grid& grid = job.blocks[0].grid;
  const Enclosure enclosure(grid);
  TextFile nodes(job.path, job.progress, 2 * grid.nodes.size());
  Companions files;
  enclosure.write_polygons(files.add(enclosure_path(job.path)));
  std::string extensions;
  const auto add_if = [&](bool is_needed, std::string_view extension, const auto& write) {
    if (is_needed) {
      write(files.add(companion_path(job.path, extension)));
      extensions.append(" ").append(extension);
    } else {
      clear_earlier_file(files, job, extension);
    }
  };
  add_if(enclosure.has_dry_points(), ".dry",
         [&](TextFile& file) { enclosure.write_dry_points(file); });
  add_if(has_depths(job), ".dep", [&](TextFile& file) { write_dep(file, job.blocks[0]); });
  add_if(std::ranges::any_of(job.rim.boundaries(), &Rim::Boundary::is_open), ".bnd",
         [&](TextFile& file) { enclosure.write_boundaries(file, job); });
  write_grd(nodes, job, enclosure, extensions);
  files.commit_after(nodes);

  if (grid.nj > most_flow_rows) {
    job.warnings.push_back(
        message("Delft3D-FLOW reads at most %1 nodes along j, and this grid has %2", most_flow_rows,
                grid.nj));
  }
}

}  // namespace trama

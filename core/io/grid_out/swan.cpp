// The commands with which SWAN reads a curvilinear grid and its bed, and the files that they name.

#include "grid/topology.h"
#include "io/grid_out/companions.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"

namespace trama {
namespace {

constexpr std::size_t swan_numbers_on_line = 4;  // SWAN's lines have 120 columns.

// SWAN has single precision, so the number must be exact in it, and far from every true value.
constexpr int swan_exception = -99'999'744;

// Layout 4 of SWAN's maps: i fastest, from the first j.
void write_swan_map(TextFile& file, const Grid& grid, const auto& value) {
  file.rows(grid.nodes.size(), [&](Text& text, std::size_t k) {
    const std::size_t count = k % grid.ni + 1;
    if (is_wet(grid, k)) {
      text << value(k);
    } else {
      text << swan_exception;
    }
    text << (count % swan_numbers_on_line == 0 || count == grid.ni ? '\n' : ' ');
  });
}

}  // namespace

void write_swan(const GridExport& job) {
  const Grid& grid = job.blocks[0].grid;
  const std::filesystem::path nodes_path = companion_path(job.path, ".coo");
  const std::filesystem::path bed_path = companion_path(job.path, ".bot");
  if (job.path.filename().string().find('\'') != std::string::npos || job.path == nodes_path ||
      job.path == bed_path) {
    throw UsageError(message("SWAN's commands cannot go by this name; use one such as grid.swn"));
  }
  TextFile file(job.path, job.progress, 0);
  file << "$ A grid made by Trama. Put these commands after MODE, and choose the spectrum.\n"
       << "COORDINATES " << (job.is_geographic() ? "SPHERICAL" : "CARTESIAN") << '\n'
       << "CGRID CURVILINEAR " << grid.ni - 1 << ' ' << grid.nj - 1 << " EXCEPTION "
       << swan_exception << ". " << swan_exception << ". CIRCLE 36 0.05 1.\n"
       << "READGRID COORDINATES 1. &\n  '" << nodes_path.filename().string() << "' 4 0 1 FREE\n"
       << "INPGRID BOTTOM CURVILINEAR 0. 0. " << grid.ni - 1 << ' ' << grid.nj - 1 << " EXCEPTION "
       << swan_exception << ".\n"
       << "READINP BOTTOM 1. &\n  '" << bed_path.filename().string() << "' 4 0 FREE\n";

  Companions files;
  TextFile& places = files.add(nodes_path);
  TextFile& bed = files.add(bed_path);
  const std::vector<Point> nodes = job.nodes(0);
  const std::vector<double> depths = has_depths(job)
                                         ? values_at_nodes(job.blocks[0], depth_name)
                                         : std::vector(nodes.size(), stand_in_depth(job));
  try {
    write_swan_map(places << "x-coordinates\n", grid, [&](std::size_t k) { return nodes[k].x; });
    job.progress.advance(0.3);
    write_swan_map(places << "y-coordinates\n", grid, [&](std::size_t k) { return nodes[k].y; });
    job.progress.advance(0.6);
    write_swan_map(bed, grid, [&](std::size_t k) { return depths[k]; });
  } catch (const Error& full_disk) {
    throw Error(full_disk.cause().in(job.path.string()));
  }
  files.commit_after(file);

  if (const std::vector<CellIndex> lost = masked_cells_among_wet_nodes(grid); !lost.empty()) {
    const Point place = grid.at(lost[0].i, lost[0].j);
    job.warnings.push_back(
        message("SWAN leaves out only nodes, so waves pass %1 cells of land that is one cell wide, "
                "the first at %2; give it an OBSTACLE there, or use a finer grid",
                lost.size(), place)
            .at(place));
  }
}

}  // namespace trama

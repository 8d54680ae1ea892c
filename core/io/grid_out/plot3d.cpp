#include "grid/topology.h"
#include "io/grid_out/export.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {
namespace {

// Lines stay under the 132 columns that old Fortran readers take.
constexpr std::size_t coordinates_on_line = 5;
constexpr std::size_t digits_on_line = 40;

}  // namespace

void write_plot3d(const GridExport& job) {
  const bool blanks = job.has_mask();
  TextFile file(job.path, job.progress, (blanks ? 4 : 3) * job.node_count());
  file << job.blocks.size() << '\n';
  for (const Grid& grid : job.blocks) {
    file << grid.ni << ' ' << grid.nj << " 1\n";
  }
  std::size_t lost = 0;
  for (const Grid& grid : job.blocks) {
    const std::size_t count = grid.nodes.size();
    file.values(count, coordinates_on_line, [&](std::size_t k) { return grid.nodes[k].x; });
    file.values(count, coordinates_on_line, [&](std::size_t k) { return grid.nodes[k].y; });
    file.values(count, digits_on_line, [](std::size_t) { return '0'; });
    if (blanks) {
      file.values(count, digits_on_line,
                  [&](std::size_t k) { return is_wet(grid, k) ? '1' : '0'; });
      lost += masked_cells_among_wet_nodes(grid).size();
    }
  }
  file.commit();
  if (lost > 0) {
    job.warnings.push_back(
        message("Plot3D blanks only nodes, so %1 masked cells where an island is one cell wide are "
                "not blanked; .vts, .cgns and .msh keep the whole mask",
                lost));
  }
}

}  // namespace trama

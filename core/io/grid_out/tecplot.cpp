// Tecplot's text format, with an ordered zone for each block.

#include "io/common/names.h"
#include "io/grid_out/export.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {

void check_tecplot_name(const std::string& name) { check_name_lacks(name, "\"\\", "Tecplot"); }

void write_tecplot(const GridExport& job) {
  constexpr std::size_t numbers_on_line = 5;
  const bool has_mask = job.has_mask();
  TextFile file(job.path, job.progress, (has_mask ? 4 : 3) * job.node_count());
  file << "TITLE = \"A grid made by Trama\"\n"
       << R"(VARIABLES = "X", "Y", "scaled_jacobian")" << (has_mask ? ", \"masked\"\n" : "\n");
  for (std::size_t side = 0; side < 4; ++side) {
    file << "DATASETAUXDATA Side" << side + 1 << " = \"" << job.side_names[side] << "\"\n";
  }
  for (std::size_t b = 0; b < job.blocks.size(); ++b) {
    const Grid& grid = job.blocks[b];
    file << "ZONE T=\"block" << b + 1 << "\", I=" << grid.ni << ", J=" << grid.nj
         << ", DT=(DOUBLE DOUBLE DOUBLE" << (has_mask ? " SINGLE" : "")
         << "), DATAPACKING=BLOCK, VARLOCATION=([" << (has_mask ? "3,4" : "3")
         << "]=CELLCENTERED)\n";
    file.values(grid.nodes.size(), numbers_on_line, [&](std::size_t k) { return grid.nodes[k].x; });
    file.values(grid.nodes.size(), numbers_on_line, [&](std::size_t k) { return grid.nodes[k].y; });
    const std::vector<double> quality = cell_values(job.plane[b], Measure::scaled_jacobian);
    file.values(quality.size(), numbers_on_line, [&](std::size_t k) { return quality[k]; });
    if (has_mask) {
      file.values(quality.size(), numbers_on_line, [&](std::size_t k) {
        return !grid.masked.empty() && grid.masked[k] != 0 ? '1' : '0';
      });
    }
  }
  file.commit();
}

}  // namespace trama

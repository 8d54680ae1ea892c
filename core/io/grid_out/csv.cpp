// A row for each node, i fastest.

#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {

void write_grid_csv(const GridExport& job) {
  const bool has_blocks = job.blocks.size() > 1;
  const bool has_mask = job.has_mask();
  const std::vector<std::string> names = field_names(job);
  TextFile file(job.path, job.progress, job.node_count());
  file << "i,j,x,y" << (has_mask ? ",cell_masked" : "") << (has_blocks ? ",block" : "");
  for (const std::string& name : names) {
    file << ',' << name;
  }
  file << '\n';
  for (std::size_t b = 0; b < job.blocks.size(); ++b) {
    const Grid& grid = job.blocks[b].grid;
    const std::vector<Point> nodes = job.nodes(b);
    std::vector<std::vector<double>> fields;
    fields.reserve(names.size());
    for (const std::string& name : names) {
      fields.push_back(values_at_nodes(job.blocks[b], name));
    }
    file.rows(nodes.size(), [&](Text& text, std::size_t k) {
      const std::size_t i = k % grid.ni;
      const std::size_t j = k / grid.ni;
      text << i << ',' << j << ',' << nodes[k].x << ',' << nodes[k].y;
      if (has_mask) {
        // The last nodes along i and j start no cell.
        text << (i + 1 < grid.ni && j + 1 < grid.nj && grid.is_masked(i, j) ? ",1" : ",0");
      }
      if (has_blocks) {
        text << ',' << b + 1;
      }
      for (const std::vector<double>& values : fields) {
        text << ',' << values[k];
      }
      text << '\n';
    });
  }
  file.commit();
}

}  // namespace trama

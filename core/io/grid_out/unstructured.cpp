#include "io/grid_out/unstructured.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "grid/topology.h"

namespace trama {
namespace {

using Index = Unstructured::Index;

class MeshBuilder {
 public:
  explicit MeshBuilder(const GridExport& job) : job_(job) {
    mesh_.nodes.reserve(job.node_count());
    mesh_.cells.reserve(job.node_count());
    for (const std::string& name : job.side_names) {
      patch(name);
    }
  }

  void add(const Grid& grid) {
    const std::vector<Index> nodes = add_nodes(grid);
    std::vector<Index> cells(grid.cell_count());
    for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
      job_.progress.check();
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        if (!grid.is_masked(i, j)) {
          cells[j * (grid.ni - 1) + i] = static_cast<Index>(mesh_.cells.size());
          const auto [a, b, c, d] = cell_nodes(grid, i, j);
          mesh_.cells.push_back({nodes[a], nodes[b], nodes[c], nodes[d]});
        }
      }
    }
    add_sides(grid, cells);
    add_islands(grid, cells);
  }

  Unstructured finish() && {
    drop_joined_edges();
    std::erase_if(mesh_.patches, [](const auto& patch) { return patch.edges.empty(); });
    return std::move(mesh_);
  }

 private:
  using Place = std::pair<double, double>;

  std::vector<Unstructured::Edge>& patch(std::string_view name) {
    const auto found = std::ranges::find(mesh_.patches, name, &Unstructured::Patch::name);
    return found != mesh_.patches.end()
               ? found->edges
               : mesh_.patches.emplace_back(Unstructured::Patch{std::string(name)}).edges;
  }

  // A block is joined only to earlier ones, so that the two banks of a slit stay apart.
  std::vector<Index> add_nodes(const Grid& grid) {
    std::vector<Index> numbers(grid.nodes.size());
    std::map<Place, Index> rim;
    for (std::size_t j = 0, k = 0; j < grid.nj; ++j) {
      job_.progress.check();
      for (std::size_t i = 0; i < grid.ni; ++i, ++k) {
        if (!is_wet(grid, k)) {
          continue;
        }
        numbers[k] = static_cast<Index>(mesh_.nodes.size());
        if (job_.blocks.size() > 1 && (i == 0 || j == 0 || i + 1 == grid.ni || j + 1 == grid.nj)) {
          const Place place{grid.nodes[k].x, grid.nodes[k].y};
          if (const auto twin = earlier_rims_.find(place); twin != earlier_rims_.end()) {
            numbers[k] = twin->second;
            continue;
          }
          rim.emplace(place, numbers[k]);
        }
        mesh_.nodes.push_back(grid.nodes[k]);
      }
    }
    earlier_rims_.merge(rim);
    return numbers;
  }

  void add_sides(const Grid& grid, const std::vector<Index>& cells) {
    for (Index side = 0; side < 4; ++side) {
      auto& edges = patch(job_.side_names[side]);
      for (const auto [i, j] : side_cells(grid, side)) {
        if (!grid.is_masked(i, j)) {
          edges.push_back({cells[j * (grid.ni - 1) + i], side});
        }
      }
    }
  }

  void add_islands(const Grid& grid, const std::vector<Index>& cells) {
    auto& edges = patch(islands_name);
    for (std::size_t k = 0; k < grid.masked.size(); ++k) {
      for (Index edge = 0; edge < 4 && grid.masked[k] != 0; ++edge) {
        const auto next = neighbour(grid, {k % (grid.ni - 1), k / (grid.ni - 1)}, edge);
        if (next && !grid.is_masked(next->i, next->j)) {
          edges.push_back({cells[next->j * (grid.ni - 1) + next->i], (edge + 2) % 4});
        }
      }
    }
  }

  // An edge that two blocks share is no boundary.
  void drop_joined_edges() {
    if (job_.blocks.size() == 1) {
      return;
    }
    std::set<std::array<Index, 2>> all;
    for (const auto& patch : mesh_.patches) {
      for (const auto edge : patch.edges) {
        all.insert(mesh_.ends(edge));
      }
    }
    for (auto& patch : mesh_.patches) {
      std::erase_if(patch.edges, [&](Unstructured::Edge edge) {
        const auto [from, to] = mesh_.ends(edge);
        return all.contains({to, from});
      });
    }
  }

  const GridExport& job_;
  Unstructured mesh_;
  std::map<Place, Index> earlier_rims_;
};

}  // namespace

std::size_t Unstructured::edge_count() const {
  std::size_t count = 0;
  for (const Patch& patch : patches) {
    count += patch.edges.size();
  }
  return count;
}

Unstructured unstructured(const GridExport& job) {
  MeshBuilder builder(job);
  for (const Grid& grid : job.blocks) {
    builder.add(grid);
  }
  Unstructured mesh = std::move(builder).finish();
  if (mesh.cells.empty()) {
    throw Error(
        message("every cell lies on an island, so there is none to write; use a finer grid"));
  }
  return mesh;
}

}  // namespace trama

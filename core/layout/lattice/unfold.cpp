#include "layout/lattice/unfold.h"

#include <algorithm>

#include "grid/topology.h"
#include "optimize/cells.h"
#include "solver/newton.h"

namespace trama::lattice {
namespace {

// Of the ideal cell: a corner with less area is opened here, since single moves would be slow to.
constexpr double flat_corner = 0.1;
constexpr Distortion opening{.shape = 0.5, .shrinking = 0.5, .swelling = 0.5};
// Holds nodes near their places, so that the rim does not wander over thin land.
constexpr double tether = 0.25;
constexpr int most_unfolding_steps = 30;

std::vector<CellIndex> flat_cells(const Grid& grid, std::span<const NodeSpan> cells,
                                  std::span<const float> over_sizes, double least) {
  std::vector<CellIndex> flat;
  for (const NodeSpan& span : cells) {
    for (std::size_t i = span.begin, j = span.j; i < span.end; ++i) {
      const Point low = grid.at(i + 1, j) - grid.at(i, j);
      const Point high = grid.at(i + 1, j + 1) - grid.at(i, j + 1);
      const Point left = grid.at(i, j + 1) - grid.at(i, j);
      const Point right = grid.at(i + 1, j + 1) - grid.at(i + 1, j);
      const double over_size = over_sizes[j * (grid.ni - 1) + i];
      if (!(std::min({cross(low, left), cross(low, right), cross(high, left), cross(high, right)}) *
                over_size * over_size >
            least)) {
        flat.push_back({i, j});
      }
    }
  }
  return flat;
}

/// Solves for the nodes of the wet cells within `reach` of `seeds`.
void open_near(Grid& grid, const std::vector<CellIndex>& seeds, std::size_t reach,
               std::span<const float> over_sizes, const Progress& progress) {
  std::vector<bool> taken(grid.cell_count());
  std::vector<std::size_t> nodes;
  for (const CellIndex seed : seeds) {
    for (std::size_t j = seed.j - std::min(seed.j, reach);
         j <= std::min(seed.j + reach, grid.nj - 2); ++j) {
      for (std::size_t i = seed.i - std::min(seed.i, reach);
           i <= std::min(seed.i + reach, grid.ni - 2); ++i) {
        if (!grid.is_masked(i, j) && !taken[j * (grid.ni - 1) + i]) {
          taken[j * (grid.ni - 1) + i] = true;
          const auto corners = cell_nodes(grid, i, j);
          nodes.insert(nodes.end(), corners.begin(), corners.end());
        }
      }
    }
  }
  std::sort(nodes.begin(), nodes.end());
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  const auto square = [&](std::size_t i, std::size_t j) {
    const double over_size = over_sizes[j * (grid.ni - 1) + i];
    return IdealCell{over_size, over_size};
  };
  CellProblem cells(grid, std::move(nodes), {square}, progress);
  Problem& problem = cells.problem;
  for (Index node = 0; node < problem.free_nodes; ++node) {
    problem.springs.push_back({node, problem.nodes[node], {tether, 0, 0, tether}});
  }
  Newton newton(problem, progress);
  if (newton.untangle(opening, most_unfolding_steps)) {
    newton.minimize(opening, 2, 1e-3);
  }
  cells.write_back(grid);
}

}  // namespace

bool unfold(Grid& grid, std::span<const NodeSpan> cells, std::span<const float> over_sizes,
            const Progress& progress) {
  std::vector<CellIndex> flat = flat_cells(grid, cells, over_sizes, flat_corner);
  for (const std::size_t reach : {1, 3, 8}) {
    if (!flat.empty()) {
      open_near(grid, flat, reach, over_sizes, progress);
      flat = flat_cells(grid, cells, over_sizes, 0);
    }
  }
  return flat.empty();
}

}  // namespace trama::lattice

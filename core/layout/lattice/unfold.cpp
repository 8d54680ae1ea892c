#include "layout/lattice/unfold.h"

#include <unordered_map>

#include "grid/topology.h"
#include "layout/lattice/star.h"
#include "solver/newton.h"

namespace trama::lattice {
namespace {

// Of the ideal cell: a corner with less area is opened here, since single moves would be slow to.
constexpr double flat_corner = 0.1;
constexpr Distortion opening{.shape = 0.5, .shrinking = 0.5, .swelling = 0.5};
// Holds nodes near their places, so that the rim does not wander over thin land.
constexpr double tether = 1.0;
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

/// Solves for the nodes of the cells within `reach` of `seeds`.
void open_near(Grid& grid, std::vector<CellIndex> cells, int reach,
               std::span<const float> over_sizes, const Progress& progress) {
  std::vector<bool> taken(grid.cell_count());
  const auto index_of = [&](CellIndex cell) { return cell.j * (grid.ni - 1) + cell.i; };
  for (const CellIndex cell : cells) {
    taken[index_of(cell)] = true;
  }
  std::size_t grown = 0;
  const auto grow = [&] {
    for (const std::size_t end = cells.size(); grown < end; ++grown) {
      for (std::size_t k = 0; k < 9; ++k) {
        const CellIndex next{cells[grown].i + k % 3 - 1, cells[grown].j + k / 3 - 1};
        if (next.i < grid.ni - 1 && next.j < grid.nj - 1 && !grid.is_masked(next.i, next.j) &&
            !taken[index_of(next)]) {
          taken[index_of(next)] = true;
          cells.push_back(next);
        }
      }
    }
  };
  Problem problem;
  std::unordered_map<std::size_t, Index> numbers;
  std::vector<std::size_t> nodes;
  const auto number_nodes = [&] {
    for (const CellIndex cell : cells) {
      for (const std::size_t node : cell_nodes(grid, cell.i, cell.j)) {
        if (numbers.emplace(node, nodes.size()).second) {
          nodes.push_back(node);
          problem.nodes.push_back(grid.nodes[node]);
        }
      }
    }
  };
  for (int step = 0; step < reach; ++step) {
    grow();
  }
  number_nodes();
  problem.free_nodes = nodes.size();
  for (Index node = 0; node < nodes.size(); ++node) {
    problem.springs.push_back({node, problem.nodes[node], {tether, 0, 0, tether}});
  }
  grow();
  number_nodes();
  for (const CellIndex cell : cells) {
    const auto corners = cell_nodes(grid, cell.i, cell.j);
    const double over_size = over_sizes[index_of(cell)];
    for (std::size_t k = 0; k < 4; ++k) {
      const std::array<Index, 3> three{numbers[corners[k]], numbers[corners[(k + 1) % 4]],
                                       numbers[corners[(k + 3) % 4]]};
      if (std::min({three[0], three[1], three[2]}) < problem.free_nodes) {
        problem.elements.push_back({three, {over_size, 0}, {0, over_size}, 1});
      }
    }
  }
  Newton newton(problem, progress);
  if (newton.untangle(opening, most_unfolding_steps)) {
    newton.minimize(opening, 2, 1e-3);
  }
  for (Index node = 0; node < problem.free_nodes; ++node) {
    grid.nodes[nodes[node]] = problem.nodes[node];
  }
}

}  // namespace

bool unfold(Grid& grid, std::span<const NodeSpan> cells, std::span<const float> over_sizes,
            const Progress& progress) {
  std::vector<CellIndex> flat = flat_cells(grid, cells, over_sizes, flat_corner);
  for (const int reach : {1, 3, 8}) {
    if (!flat.empty()) {
      open_near(grid, flat, reach, over_sizes, progress);
      flat = flat_cells(grid, cells, over_sizes, 0);
    }
  }
  return flat.empty();
}

}  // namespace trama::lattice

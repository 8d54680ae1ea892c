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

/// The nodes of the wet cells within `reach` steps of `seed`, some more than once.
std::vector<std::size_t> nodes_near(const Grid& grid, CellIndex seed, int reach) {
  std::vector<CellIndex> cells{seed};
  for (std::size_t grown = 0; reach > 0; --reach) {
    for (const std::size_t end = cells.size(); grown < end; ++grown) {
      for (std::size_t edge = 0; edge < 4; ++edge) {
        const std::optional<CellIndex> next = neighbour(grid, cells[grown], edge);
        if (next && !grid.is_masked(next->i, next->j) &&
            std::find(cells.begin(), cells.end(), *next) == cells.end()) {
          cells.push_back(*next);
        }
      }
    }
  }
  std::vector<std::size_t> nodes;
  for (const CellIndex cell : cells) {
    const auto corners = cell_nodes(grid, cell.i, cell.j);
    nodes.insert(nodes.end(), corners.begin(), corners.end());
  }
  return nodes;
}

/// Puts `nodes` on the plain squares that fit them best. That undoes a twist, which no descent can.
void square_up(Grid& grid, const std::vector<std::size_t>& nodes) {
  const auto index_of = [&](std::size_t node) {
    const std::size_t j = node / grid.ni;
    return Point{static_cast<double>(node % grid.ni), static_cast<double>(j)};
  };
  Point centre;
  Point middle;
  for (const std::size_t node : nodes) {
    centre += grid.nodes[node] / static_cast<double>(nodes.size());
    middle += index_of(node) / static_cast<double>(nodes.size());
  }
  Point step;
  double spread = 0;
  for (const std::size_t node : nodes) {
    const Point away = index_of(node) - middle;
    step += {dot(away, grid.nodes[node] - centre), cross(away, grid.nodes[node] - centre)};
    spread += dot(away, away);
  }
  for (const std::size_t node : nodes) {
    const Point away = (index_of(node) - middle) / spread;
    grid.nodes[node] = centre + away.x * step + away.y * turned_left(step);
  }
}

/// Solves for the nodes near `seeds`, from where they are or else `afresh`.
void open_near(Grid& grid, const std::vector<CellIndex>& seeds, int reach, bool afresh,
               std::span<const float> over_sizes, const Progress& progress) {
  std::vector<std::size_t> nodes;
  for (const CellIndex seed : seeds) {
    if (afresh) {
      square_up(grid, nodes_near(grid, seed, reach / 2));
    }
    const std::vector<std::size_t> near = nodes_near(grid, seed, reach);
    nodes.insert(nodes.end(), near.begin(), near.end());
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
  for (const int reach : {2, 4, 6, 10}) {
    if (!flat.empty()) {
      open_near(grid, flat, reach, /*afresh=*/reach > 2, over_sizes, progress);
      flat = flat_cells(grid, cells, over_sizes, 0);
    }
  }
  return flat.empty();
}

}  // namespace trama::lattice

#include "optimize/in_place.h"

#include <algorithm>
#include <utility>

#include "base/parallel.h"
#include "grid/measures.h"
#include "optimize/functionals.h"
#include "optimize/patch.h"

namespace trama {
namespace {

// Past this many nodes one direct solve takes longer than a user waits for a mending.
constexpr std::size_t most_unfolded_nodes = 100'000;
constexpr std::array<std::size_t, 4> unfolding_reaches{2, 8, 32, 128};
constexpr int most_unfolding_steps = 80;
// A larger grid is relaxed in tiles this many cells wide, so that cost and memory grow linearly.
constexpr std::size_t tile_width = 96;
constexpr std::size_t most_untiled_nodes = 20'000;
// Nearly all of the energy is that of ideal cells, so the gain that is left is a small share.
constexpr Newton::Effort relaxing{20, 3e-4};

bool is_among_wet_cells(const Grid& grid, std::size_t node) {
  const std::size_t i = node % grid.ni;
  const std::size_t j = node / grid.ni;
  return i > 0 && j > 0 && i + 1 < grid.ni && j + 1 < grid.nj && !grid.is_masked(i, j) &&
         !grid.is_masked(i - 1, j) && !grid.is_masked(i, j - 1) && !grid.is_masked(i - 1, j - 1);
}

std::vector<std::size_t> inner_nodes(const Grid& grid, std::vector<std::size_t> nodes) {
  std::erase_if(nodes, [&](std::size_t node) { return !is_among_wet_cells(grid, node); });
  return nodes;
}

/// Keeps the attempt that leaves the fewest cells that are not convex.
void unfold(Grid& grid, const CellAims& aims, double alpha, const Progress& progress) {
  const std::vector<CellIndex> faults = find_non_convex_cells(grid, alpha);
  if (faults.empty()) {
    return;
  }
  const Grid given = grid;
  std::size_t fewest = faults.size();
  std::size_t nodes_before = 0;
  for (const std::size_t reach : unfolding_reaches) {
    Selection near({grid.ni, grid.nj});
    for (const auto [i, j] : faults) {
      if (near.nodes().size() < std::min(grid.nodes.size(), 2 * most_unfolded_nodes)) {
        progress.check();
        near.add_around(j * grid.ni + i, reach);
      }
    }
    const std::vector<std::size_t> nodes = inner_nodes(grid, near.nodes());
    if (nodes.size() == std::exchange(nodes_before, nodes.size()) ||
        nodes.size() > most_unfolded_nodes) {
      return;
    }
    CellProblem cells(given, nodes, aims, progress);
    Newton newton(cells.problem, progress);
    const bool is_unfolded = newton.untangle(unfolding, most_unfolding_steps);
    if (is_unfolded) {
      newton.minimize(unfolding, after_unfolding);
    }
    Grid attempt = given;
    cells.write_back(attempt);
    if (const std::size_t left = find_non_convex_cells(attempt, alpha).size(); left < fewest) {
      fewest = left;
      grid = std::move(attempt);
    }
    if (is_unfolded) {
      return;
    }
  }
}

/// Relaxes the nodes inside each square of a board whose lines stay, `shift` cells back from 0.
void relax_tiles(Grid& grid, std::size_t width, std::size_t shift, const CellAims& aims,
                 const Distortion& distortion, const Progress& progress) {
  const std::size_t columns = (grid.ni + shift) / width + 1;
  const std::size_t rows = (grid.nj + shift) / width + 1;
  const auto inside = [&](std::size_t tile, std::size_t count) {
    return std::pair(std::max(tile * width + 1, shift) - shift,
                     std::min((tile + 1) * width - shift, count));
  };
  const Progress stop_only{.stop = progress.stop};
  for (std::size_t row = 0; row < rows; ++row) {
    parallel_for(columns, 1, [&](std::size_t column, std::size_t /*end*/) {
      std::vector<std::size_t> nodes;
      for (auto [j, top] = inside(row, grid.nj); j < top; ++j) {
        for (auto [i, right] = inside(column, grid.ni); i < right; ++i) {
          nodes.push_back(j * grid.ni + i);
        }
      }
      if (nodes = inner_nodes(grid, std::move(nodes)); !nodes.empty()) {
        CellProblem cells(grid, std::move(nodes), aims, stop_only);
        Newton(cells.problem, stop_only).minimize(distortion, relaxing);
        cells.write_back(grid);
      }
    });
    progress.advance(static_cast<double>(row + 1) / static_cast<double>(rows));
  }
}

}  // namespace

Grid relax_in_place(Grid grid, const GivenSizes& sizes, const Distortion& distortion, double alpha,
                    const Progress& progress) {
  const auto aims_for = [&, mean_area = mean_wet_area(grid)](double least) {
    return aims_above(least, mean_area,
                      [&](std::size_t i, std::size_t j) { return sizes.cell(i, j); });
  };
  double reached = std::min(alpha, default_alpha);
  unfold(grid, aims_for(reached), reached, progress);
  if (alpha > reached) {
    unfold(grid, aims_for(alpha), alpha, progress);
    reached = find_non_convex_cells(grid, alpha).empty() ? alpha : reached;
  }
  CellAims aims = aims_for(reached);
  // Without the margin, which a cell that is convex already need not have.
  aims.least_area = reached * mean_wet_area(grid);
  if (grid.nodes.size() <= most_untiled_nodes) {
    relax_tiles(grid, grid.ni + grid.nj, 0, aims, distortion, progress);
  } else {
    relax_tiles(grid, tile_width, 0, aims, distortion, progress.part(0, 0.5));
    relax_tiles(grid, tile_width, tile_width / 2, aims, distortion, progress.part(0.5, 1));
  }
  return grid;
}

}  // namespace trama

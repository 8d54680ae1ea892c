#include "optimize/cells.h"

#include <algorithm>
#include <memory_resource>
#include <unordered_map>
#include <utility>

#include "grid/topology.h"

namespace trama {
namespace {

/// The wet cells round rising `nodes`, each once.
std::vector<CellIndex> wet_cells_around(const Grid& grid, const std::vector<std::size_t>& nodes) {
  std::vector<CellIndex> cells;
  std::vector<bool> taken(grid.nodes.size());
  for (const std::size_t node : nodes) {
    const std::size_t i = node % grid.ni;
    const std::size_t j = node / grid.ni;
    for (const std::size_t row : {std::max(j, std::size_t{1}) - 1, std::min(j, grid.nj - 2)}) {
      for (const std::size_t column : {std::max(i, std::size_t{1}) - 1, std::min(i, grid.ni - 2)}) {
        if (!taken[row * grid.ni + column] && !grid.is_masked(column, row)) {
          taken[row * grid.ni + column] = true;
          cells.push_back({column, row});
        }
      }
    }
  }
  return cells;
}

}  // namespace

CellProblem::CellProblem(const Grid& grid, std::vector<std::size_t> free, const CellAims& aims,
                         const Progress& progress) {
  std::sort(free.begin(), free.end());
  problem = {{}, free.size(), std::vector<Pair<bool>>(free.size())};
  std::pmr::monotonic_buffer_resource arena;
  std::pmr::unordered_map<std::size_t, Index> local(2 * free.size(), &arena);
  const auto index_of = [&](std::size_t node) {
    const auto [entry, is_new] = local.try_emplace(node, static_cast<Index>(local.size()));
    if (is_new) {
      nodes.push_back(node);
      problem.nodes.push_back(grid.nodes[node]);
    }
    return entry->second;
  };
  std::ranges::for_each(free, index_of);

  const std::vector<CellIndex> cells = wet_cells_around(grid, free);
  problem.elements.reserve(4 * cells.size());
  for (const auto [i, j] : cells) {
    progress.check();
    const IdealCell ideal = aims.ideal(i, j);
    const double least =
        std::min(aims.least_area * ideal.over_width * ideal.over_height, aims.most_least_share);
    std::array<Index, 4> cell{};
    std::ranges::transform(cell_nodes(grid, i, j), cell.begin(), index_of);
    for (std::size_t corner = 0; corner < 4; ++corner) {
      // The corner, then its neighbours along i and along j.
      const std::array three{cell[corner], cell[corner ^ 1U], cell[3 - corner]};
      if (std::ranges::min(three) < problem.free_nodes) {
        const bool is_right = corner == 1 || corner == 2;
        problem.elements.push_back({three,
                                    {is_right ? -ideal.over_width : ideal.over_width, 0},
                                    {0, corner >= 2 ? -ideal.over_height : ideal.over_height},
                                    ideal.area / 4,
                                    least,
                                    ideal.hold_width,
                                    ideal.hold_height});
      }
    }
  }
}

void CellProblem::write_back(Grid& grid) const {
  for (std::size_t k = 0; k < problem.free_nodes; ++k) {
    grid.nodes[nodes[k]] = problem.nodes[k];
  }
}

CellAims aims_above(double alpha, double mean_area,
                    std::function<IdealCell(std::size_t, std::size_t)> ideal) {
  // The barrier stands a little above alpha, as the mean area changes with the boundary.
  constexpr double margin = 1.05;
  return {std::move(ideal), margin * alpha * mean_area,
          alpha <= default_alpha ? 2 * default_alpha : HUGE_VAL};
}

}  // namespace trama

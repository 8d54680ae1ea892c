#include "io/grid/topology.h"

#include <algorithm>

namespace trama {

std::vector<CellIndex> side_cells(const Grid& grid, std::size_t side) {
  const std::size_t last_i = grid.ni - 2;
  const std::size_t last_j = grid.nj - 2;
  std::vector<CellIndex> cells((side % 2 == 0 ? last_i : last_j) + 1);
  for (std::size_t k = 0; k < cells.size(); ++k) {
    cells[k] = std::array<CellIndex, 4>{
        {{k, 0}, {last_i, k}, {last_i - k, last_j}, {0, last_j - k}}}[side];
  }
  return cells;
}

std::vector<Point> side_line(const Grid& grid, std::size_t side) {
  std::vector<Point> line;
  for (const auto [i, j] : side_cells(grid, side)) {
    const auto nodes = cell_nodes(grid, i, j);
    if (line.empty()) {
      line.push_back(grid.nodes[nodes[side]]);
    }
    line.push_back(grid.nodes[nodes[(side + 1) % 4]]);
  }
  return line;
}

std::optional<CellIndex> neighbour(const Grid& grid, CellIndex cell, std::size_t edge) {
  const auto [i, j] = cell;
  // An index below 0 wraps round to one that is too large.
  const CellIndex next =
      std::array<CellIndex, 4>{{{i, j - 1}, {i + 1, j}, {i, j + 1}, {i - 1, j}}}[edge];
  return next.i < grid.ni - 1 && next.j < grid.nj - 1 ? std::optional(next) : std::nullopt;
}

bool is_wet(const Grid& grid, std::size_t node) {
  if (grid.masked.empty()) {
    return true;
  }
  const std::size_t i = node % grid.ni;
  const std::size_t j = node / grid.ni;
  const std::size_t left = std::max<std::size_t>(i, 1) - 1;
  const std::size_t below = std::max<std::size_t>(j, 1) - 1;
  const std::size_t right = std::min(i, grid.ni - 2);
  const std::size_t above = std::min(j, grid.nj - 2);
  return !grid.is_masked(left, below) || !grid.is_masked(right, below) ||
         !grid.is_masked(left, above) || !grid.is_masked(right, above);
}

std::vector<CellIndex> masked_cells_among_wet_nodes(const Grid& grid) {
  std::vector<CellIndex> cells;
  for (std::size_t k = 0; k < grid.masked.size(); ++k) {
    const CellIndex cell{k % (grid.ni - 1), k / (grid.ni - 1)};
    if (grid.masked[k] != 0 && std::ranges::all_of(cell_nodes(grid, cell.i, cell.j),
                                                   [&](auto node) { return is_wet(grid, node); })) {
      cells.push_back(cell);
    }
  }
  return cells;
}

std::vector<std::uint8_t> mask_from_nodes(const Grid& grid, const std::vector<bool>& blanked) {
  std::vector<std::uint8_t> masked;
  if (std::find(blanked.begin(), blanked.end(), true) == blanked.end()) {
    return masked;
  }
  masked.reserve(grid.cell_count());
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      masked.push_back(
          std::ranges::any_of(cell_nodes(grid, i, j), [&](auto node) { return blanked[node]; }));
    }
  }
  return masked;
}

void add_mask(Grid& grid, const std::vector<std::uint8_t>& more) {
  for (std::size_t k = 0; k < more.size(); ++k) {
    if (more[k] != 0) {
      grid.masked.resize(grid.cell_count());
      grid.masked[k] = 1;
    }
  }
}

}  // namespace trama

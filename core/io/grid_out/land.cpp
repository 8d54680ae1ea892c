#include "io/grid_out/land.h"

#include <algorithm>

#include "grid/cell.h"
#include "grid/topology.h"

namespace trama {

std::vector<std::size_t> nearest_wet_cells(const Grid& grid) {
  constexpr std::size_t unknown = ~std::size_t{0};
  const std::size_t columns = grid.ni - 1;
  std::vector<std::size_t> nearest(grid.cell_count(), unknown);
  std::vector<std::size_t> front;
  for (std::size_t k = 0; k < nearest.size(); ++k) {
    if (grid.masked.empty() || grid.masked[k] == 0) {
      nearest[k] = k;
      front.push_back(k);
    }
  }
  while (!front.empty()) {
    std::vector<std::size_t> beyond;
    for (const std::size_t k : front) {
      for (std::size_t edge = 0; edge < 4; ++edge) {
        const auto next = neighbour(grid, {k % columns, k / columns}, edge);
        if (next && nearest[next->j * columns + next->i] == unknown) {
          nearest[beyond.emplace_back(next->j * columns + next->i)] = nearest[k];
        }
      }
    }
    front.swap(beyond);
  }
  return nearest;
}

bool has_sound_land(const Grid& grid) {
  for (std::size_t k = 0; k < grid.masked.size(); ++k) {
    const std::size_t i = k % (grid.ni - 1);
    const std::size_t j = k / (grid.ni - 1);
    if (grid.masked[k] != 0 && !(CellShape(grid, i, j).least_corner_area() > 0) &&
        !std::ranges::all_of(cell_nodes(grid, i, j),
                             [&](auto node) { return is_wet(grid, node); })) {
      return false;
    }
  }
  return true;
}

void continue_over_land(Grid& grid) {
  const std::vector<std::size_t> nearest = nearest_wet_cells(grid);
  const std::size_t columns = grid.ni - 1;
  const auto steps = [](std::size_t to, std::size_t from) {
    return static_cast<double>(to) - static_cast<double>(from);
  };
  for (std::size_t j = 0; j < grid.nj; ++j) {
    for (std::size_t i = 0; i < grid.ni; ++i) {
      if (is_wet(grid, j * grid.ni + i)) {
        continue;
      }
      const std::size_t cell =
          nearest[std::min(j, grid.nj - 2) * columns + std::min(i, grid.ni - 2)];
      const std::size_t left = cell % columns;
      const std::size_t below = cell / columns;
      // From that cell's nearest corner, along the two edges that meet there.
      const std::size_t near_i = std::clamp(i, left, left + 1);
      const std::size_t near_j = std::clamp(j, below, below + 1);
      grid.at(i, j) = grid.at(near_i, near_j) +
                      steps(i, near_i) * (grid.at(left + 1, near_j) - grid.at(left, near_j)) +
                      steps(j, near_j) * (grid.at(near_i, below + 1) - grid.at(near_i, below));
    }
  }
}

}  // namespace trama

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "trama/mesh.h"

namespace trama::orthogonal {

/// A grid on its way to being orthogonal. All its nodes are finite, and its mask is never empty.
struct Net {
  Grid grid{};
  /// The sizes that the cells of each column and of each row should have. Orthogonal lines cannot
  /// refine one spot alone, so a refinement is a band each way.
  std::vector<double> widths{}, heights{};
  /// Whether land far from the wet cells may lie over water, as in the loops of a meander.
  bool may_overlap = false;
};

/// The net whose lines lie at these fractional indices of `net`'s, by cubic interpolation. Each
/// cell has the mask of the one under its centre, and is dry beyond the array. The sizes are left
/// to the caller.
[[nodiscard]] Net resampled(const Net& net, const std::vector<double>& columns,
                            const std::vector<double>& rows);

/// For each cell the steps, diagonal ones too, to the nearest of those flagged in `seeds`; at most
/// 254.
[[nodiscard]] std::vector<std::uint8_t> steps_from(std::vector<std::uint8_t> seeds,
                                                   std::size_t columns);

/// Flags the cells whose `steps` are more than `most`.
[[nodiscard]] std::vector<std::uint8_t> farther_than(std::vector<std::uint8_t> steps, int most);

/// The least and the greatest indices of the wet cells.
[[nodiscard]] std::array<CellIndex, 2> wet_bounds(const Grid& grid);

/// Flags the cells more than `steps` from a wet one.
[[nodiscard]] std::vector<std::uint8_t> far_land(const Grid& grid, int steps);

/// Flags the wet cells beside a dry one or the array's edge.
[[nodiscard]] std::vector<std::uint8_t> rim_cells(const Grid& grid);

/// Whether what lies beyond edge `edge` of cell (i, j) is not a wet cell.
[[nodiscard]] inline bool faces_land(const Grid& grid, std::size_t i, std::size_t j,
                                     std::size_t edge) {
  // An index of −1 wraps round to one that is too large.
  const std::size_t column = edge == 1 ? i + 1 : edge == 3 ? i - 1 : i;
  const std::size_t row = edge == 2 ? j + 1 : edge == 0 ? j - 1 : j;
  return column >= grid.ni - 1 || row >= grid.nj - 1 || grid.is_masked(column, row);
}

/// The midlines of cell (i, j), along i and along j.
[[nodiscard]] inline std::array<Point, 2> midlines_of(const Grid& grid, std::size_t i,
                                                      std::size_t j) {
  const Point rising = grid.at(i + 1, j + 1) - grid.at(i, j);
  const Point falling = grid.at(i + 1, j) - grid.at(i, j + 1);
  return {(rising + falling) / 2, (rising - falling) / 2};
}

}  // namespace trama::orthogonal

#pragma once

#include <array>
#include <optional>
#include <vector>

#include "edit/box.h"
#include "trama/quality.h"

namespace trama::edit {

/// A block of cells, from `first` up to but not including `end`.
struct Tile {
  CellIndex first{};
  CellIndex end{};
  Box box{};
  double step_i = 0;  ///< The mean length of its edges along i.
  double step_j = 0;
  bool whole = true;  ///< If not, its dry cells are left out of it.
};

/// Cells along each edge of a full tile. A power of two, so that thinning keeps tiles' borders.
inline constexpr std::size_t tile_cells = 32;

/// Cuts `grid` into tiles, so that what is in view or under the pointer is quick to find.
/// With `only_wet` the dry cells count as absent, as they should where their nodes mean nothing.
[[nodiscard]] std::vector<Tile> make_tiles(const Grid& grid, bool only_wet = false);

/// Counter-clockwise from node (i, j).
[[nodiscard]] std::array<Point, 4> cell_corners(const Grid& grid, CellIndex cell);

/// Whether it turns left at each of its nodes, however small it is.
[[nodiscard]] bool is_convex(const Grid& grid, CellIndex cell);

/// By the even-odd rule, which also suits a folded cell.
[[nodiscard]] bool cell_holds(const Grid& grid, CellIndex cell, Point point);

[[nodiscard]] std::optional<CellIndex> pick_cell(const Grid& grid, const std::vector<Tile>& tiles,
                                                 Point point);

/// One cell's entry of `cell_values`, for any measure but the area ratio, which needs all cells.
[[nodiscard]] double cell_value(const Grid& grid, CellIndex cell, Measure measure);

/// The nodes of one side, the way i or j grows.
[[nodiscard]] std::vector<Point> side_nodes(const Grid& grid, std::size_t side);

/// Every k-th node and the last, with the least k that leaves at most `most` on each side.
[[nodiscard]] Boundary thinned(const Boundary& boundary, std::size_t most);

}  // namespace trama::edit

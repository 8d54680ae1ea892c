#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "trama/quality.h"

namespace trama {

/// The nodes of cell (i, j), counter-clockwise from node (i, j). Its edge k, from the kth of them
/// to the next, faces side k of the grid.
[[nodiscard]] inline std::array<std::size_t, 4> cell_nodes(const Grid& grid, std::size_t i,
                                                           std::size_t j) {
  const std::size_t first = j * grid.ni + i;
  return {first, first + 1, first + grid.ni + 1, first + grid.ni};
}

/// The cells along `side`, counter-clockwise.
[[nodiscard]] std::vector<CellIndex> side_cells(const Grid& grid, std::size_t side);

/// The nodes along `side`, counter-clockwise.
[[nodiscard]] std::vector<Point> side_line(const Grid& grid, std::size_t side);

/// The cell beyond edge `edge` of `cell`; none at the boundary.
[[nodiscard]] std::optional<CellIndex> neighbour(const Grid& grid, CellIndex cell,
                                                 std::size_t edge);

/// Whether node `node` belongs to a cell that is not masked.
[[nodiscard]] bool is_wet(const Grid& grid, std::size_t node);

/// The masked cells that a format loses if it can blank only nodes, and with them all their cells.
[[nodiscard]] std::vector<CellIndex> masked_cells_among_wet_nodes(const Grid& grid);

/// The mask that blanked nodes imply: of every cell with a node whose flag is set. Empty if none
/// is.
[[nodiscard]] std::vector<std::uint8_t> mask_from_nodes(const Grid& grid,
                                                        const std::vector<bool>& blanked);

/// Masks the cells that `more` does, which is empty or has a flag for each cell.
void add_mask(Grid& grid, const std::vector<std::uint8_t>& more);

}  // namespace trama

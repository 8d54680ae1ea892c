#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "trama/mesh.h"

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

/// The nodes at the start and the end of `edge`.
[[nodiscard]] inline std::array<std::size_t, 2> edge_nodes(const Grid& grid, CellEdge edge) {
  const auto nodes = cell_nodes(grid, edge.cell.i, edge.cell.j);
  return {nodes[edge.edge], nodes[(edge.edge + 1) % 4]};
}

/// The closed chains of edges that have a wet cell on their left and none on their right. The first
/// is an outer one. Cells that meet only at a node are kept apart.
[[nodiscard]] std::vector<std::vector<CellEdge>> rim_loops(const Grid& grid);

/// Whether a loop of the rim goes round a body of wet cells, and not round a hole in one.
[[nodiscard]] bool is_outer_loop(const std::vector<CellEdge>& loop);

/// The node at the start of each edge of `loop`.
[[nodiscard]] Ring loop_ring(const Grid& grid, const std::vector<CellEdge>& loop);

/// The rim as the boundaries `shore` and, if it has holes, `islands`.
[[nodiscard]] std::vector<NamedBoundary> shore_and_islands(const Grid& grid);

/// The nodes of `run`, in its order.
[[nodiscard]] std::vector<std::size_t> run_nodes(const Grid& grid, NodeRun run);

/// Whether node `node` belongs to a cell that is not masked.
[[nodiscard]] bool is_wet(const Grid& grid, std::size_t node);

/// How many masked cells a format loses if it can blank only nodes, and with them all their cells.
[[nodiscard]] std::size_t masked_cells_among_wet_nodes(const Grid& grid);

/// The mask that blanked nodes imply: of every cell with a node whose flag is set. Empty if none
/// is.
[[nodiscard]] std::vector<std::uint8_t> mask_from_nodes(const Grid& grid,
                                                        const std::vector<bool>& blanked);

/// Masks the cells that `more` does, which is empty or has a flag for each cell.
void add_mask(Grid& grid, const std::vector<std::uint8_t>& more);

}  // namespace trama

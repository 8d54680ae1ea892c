#include "grid/sides.h"
#include "grid/slit_roots.h"
#include "trama/grid.h"

namespace trama {

Boundary place_nodes(const ArcLength& shore, const GridOptions& options) {
  options.validate();
  const GridSize size =
      options.cells > 0 ? size_for_cells(shore, options.cells) : GridSize{options.ni, options.nj};
  Boundary boundary;
  Spacing& spacing = boundary.spacing;
  for (std::size_t side = 0; side < 4; ++side) {
    spacing.automatic[side] = options.laws[side].kind == Law::Kind::automatic;
    spacing.fractions[side] =
        node_fractions(options.laws[side], side % 2 == 0 ? size.ni : size.nj, shore, side);
  }
  const std::array<std::vector<double>, 4> by_law = spacing.fractions;
  const auto roots =
      options.laws == GridOptions().laws ? std::array<std::vector<double>, 4>{} : slit_roots(shore);
  for (std::size_t side = 0; side < 4; ++side) {
    if (spacing.automatic[side]) {
      spacing.fractions[side] = by_law[opposite_side(side)];
    } else {
      put_nodes_on(roots[side], spacing.fractions[side]);
    }
    const double length = shore.length(side);
    boundary.sides[side].reserve(spacing.fractions[side].size());
    for (const double fraction : spacing.fractions[side]) {
      boundary.sides[side].push_back(
          shore.point(side, length * (runs_clockwise(side) ? 1 - fraction : fraction)));
    }
  }
  return boundary;
}

Ring boundary_ring(const Grid& grid) {
  grid.validate();
  Ring ring;
  ring.reserve(2 * (grid.ni + grid.nj));
  for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
    ring.push_back(grid.at(i, 0));
  }
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    ring.push_back(grid.at(grid.ni - 1, j));
  }
  for (std::size_t i = grid.ni; i > 1; --i) {
    ring.push_back(grid.at(i - 1, grid.nj - 1));
  }
  for (std::size_t j = grid.nj; j > 1; --j) {
    ring.push_back(grid.at(0, j - 1));
  }
  return ring;
}

}  // namespace trama

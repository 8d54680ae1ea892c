#pragma once

#include <span>

#include "layout/orthogonal/net.h"
#include "layout/orthogonal/wet_cells.h"
#include "trama/contour.h"

namespace trama::orthogonal {

/// The share of the open edges' length that lies along the outermost wet rows and columns.
[[nodiscard]] double share_outermost(const Grid& grid, std::span<const OpenEdge> open_edges);

/// Of two nets with about as many cells, a modeller would take the one with less blame: for its
/// misfit, its rim's corners, its smallest cells, and `open_edges` that are not outermost.
[[nodiscard]] double blame_of(const Net& net, const WetCells& wet,
                              std::span<const OpenEdge> open_edges);

}  // namespace trama::orthogonal

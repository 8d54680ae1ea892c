#pragma once

#include <span>

#include "layout/lattice/water.h"
#include "trama/contour.h"
#include "trama/grid.h"
#include "trama/progress.h"

namespace trama::orthogonal {

/// The wet cells of one array, as close to the water as Delft3D's and ROMS's limits let them be:
/// in each, |cos| ≤ 0.02, growth ≤ 1.2 and aspect ratio ≤ 3, times the greatest refinement. They
/// are one convex body. A ring of dry cells surrounds them, and every node is finite.
///
/// `open_edges` are put on the outermost wet rows and columns if they can be, as ROMS needs.
/// Throws `UsageError` only if the array would have more than `most_nodes`.
[[nodiscard]] Grid lay_out(const Water& water, const CellSizes& sizes,
                           const Progress& progress = {},
                           std::span<const OpenEdge> open_edges = {});

}  // namespace trama::orthogonal

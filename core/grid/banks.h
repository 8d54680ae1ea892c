#pragma once

#include "trama/grid.h"

namespace trama {

/// Moves the nodes of `boundary` along `shore`, as little as it can, until the two banks of each
/// slit have the same nodes. Their sides may no longer slide.
/// Throws `Error` if the size and the corners leave two banks no common number of cells.
void pair_banks(Boundary& boundary, const ArcLength& shore);

}  // namespace trama

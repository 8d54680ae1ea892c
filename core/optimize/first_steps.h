#pragma once

#include "trama/grid.h"

namespace trama {

/// Where laws cluster a convex grid's lines at a side, slides nodes along the lines that leave it
/// until the first step of each is the laws' own. It does less where cells would suffer.
void restore_first_steps(Grid& grid, const ArcLength& shore, double alpha);

}  // namespace trama

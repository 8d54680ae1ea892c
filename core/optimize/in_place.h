#pragma once

#include "optimize/given_sizes.h"

namespace trama {

/// `grid` with the nodes among four wet cells moved: first round each cell that is not convex,
/// until it is or no reach helps, then everywhere, towards `sizes`. Its rim stays as it is.
[[nodiscard]] Grid relax_in_place(Grid grid, const GivenSizes& sizes, const Distortion& distortion,
                                  double alpha, const Progress& progress);

}  // namespace trama

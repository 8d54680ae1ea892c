#pragma once

#include "layout/lattice/water.h"
#include "trama/spline.h"

namespace trama {

/// The shore and the islands of `contour`, all smoothed and offset by `options`, for cells about
/// `cell` wide. The usual smoothing leaves a vertex sharp if such cells can show it.
/// Rings that overlap are united. `warnings` get those of the shore's curve.
[[nodiscard]] Water smoothed_water(const Contour& contour, const SplineOptions& options,
                                   double cell, Warnings& warnings, const Progress& progress = {});

}  // namespace trama

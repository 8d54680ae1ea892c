#pragma once

#include "trama/spline.h"

namespace trama::curve {

/// `contour` with its shore averaged along its length by a Gaussian of deviation `options.blur`.
/// Corners, slits and vertices with a setting of their own stay, and so does whatever must, so that
/// the shore does not cross itself.
[[nodiscard]] Contour blurred(const Contour& contour, const SplineOptions& options,
                              const Progress& progress = {});

}  // namespace trama::curve

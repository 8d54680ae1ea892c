#pragma once

#include "trama/optimize.h"

namespace trama {

/// A grid made from nothing but the boundary of `grid`, which is valid, and with no mask. With no
/// `shore`, sliding nodes follow that boundary. It is `grid` itself if that has fewer faults.
[[nodiscard]] Grid optimize_anew(const Grid& grid, const ArcLength* shore,
                                 const OptimizeOptions& options, const Progress& progress,
                                 const StepObserver& observer);

}  // namespace trama

#pragma once

#include "trama/optimize.h"

namespace trama {

/// A better grid than the valid `grid`, or that one itself. Its mask and paired nodes stay; so do
/// its outline and its cells' sizes, unless only giving them up makes it convex.
[[nodiscard]] Grid optimize_given(const Grid& grid, const OptimizeOptions& options,
                                  const Progress& progress, const StepObserver& observer);

}  // namespace trama

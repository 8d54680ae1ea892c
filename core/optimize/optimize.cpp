#include "trama/optimize.h"

namespace trama {

void OptimizeOptions::validate() const {
  if (!(alpha >= 0 && alpha < 1)) {
    throw UsageError(message("Alpha Convexity is %1; it must be at least 0 and below 1", alpha));
  }
}

Grid optimize(const Grid& grid, const ArcLength& /*shore*/, const OptimizeOptions& options,
              const Progress& progress, const StepObserver& observer) {
  return optimize(grid, options, progress, observer);
}

Grid optimize(const Grid& grid, const OptimizeOptions& options, const Progress& progress,
              const StepObserver& /*observer*/) {
  options.validate();
  progress.advance(1);
  return grid;
}

}  // namespace trama

#pragma once

#include <functional>

#include "trama/quality.h"

namespace trama {

enum class Functional {
  automatic,
  off,
  length,
  area,
  orthogonality,
  area_orthogonality,
  smoothness
};

enum class BoundaryMotion { slide, fixed };

/// The optimiser's grid after one of its steps. It may be coarser than the result.
struct OptimizerStep {
  const Grid& grid;
  std::size_t non_convex_cells = 0;
  double min_scaled_jacobian = 0;
  double mean_scaled_jacobian = 0;
};

/// Called on the thread that started the work.
using StepObserver = std::function<void(const OptimizerStep&)>;

struct OptimizeOptions {
  Functional functional = Functional::automatic;
  BoundaryMotion boundary = BoundaryMotion::slide;
  double alpha = default_alpha;

  /// Throws `UsageError` for a value out of range.
  void validate() const;
  bool operator==(const OptimizeOptions&) const = default;
};

/// Untangles and improves `grid`, whose boundary nodes lie on `shore`. It always stops; where no
/// convex grid is found it returns the best one, so measure the result. The mask is dropped.
[[nodiscard]] Grid optimize(const Grid& grid, const ArcLength& shore,
                            const OptimizeOptions& options = {}, const Progress& progress = {},
                            const StepObserver& observer = {});

/// The same for a counter-clockwise grid whose only shore is its own boundary. The mask is kept.
[[nodiscard]] Grid optimize(const Grid& grid, const OptimizeOptions& options = {},
                            const Progress& progress = {}, const StepObserver& observer = {});

}  // namespace trama

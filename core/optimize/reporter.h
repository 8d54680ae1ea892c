#pragma once

#include "optimize/level.h"
#include "trama/optimize.h"

namespace trama {

/// Tells the caller of `optimize` how far it has come, and shows it the grid on the way.
class Reporter {
 public:
  Reporter(Progress progress, StepObserver observer, const UnitFrame& frame, double alpha);

  /// Shares the progress out among `sizes`, from the finest to the first that is solved.
  void plan(const std::vector<LevelSize>& sizes);
  void begin_next_level();
  void step(const Level& level);

 private:
  Progress progress_;
  StepObserver observer_;
  UnitFrame frame_;
  double alpha_;
  std::vector<double> goals_;  // The fraction done after each level still to come, the next last.
  double done_ = 0;
  double goal_ = 0;
};

}  // namespace trama

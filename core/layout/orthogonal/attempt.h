#pragma once

#include "layout/orthogonal/fit.h"

namespace trama::orthogonal {

/// One way from a coarse start to a finished grid. Level 0 is the last, and each before it has
/// cells twice as wide.
class Attempt {
 public:
  /// `start` is of level `level`, which is at least 1. `water` and `sizes` must outlive the
  /// attempt.
  Attempt(const Water& water, const CellSizes& sizes, Net start, int level, Vigour vigour);

  /// Fits the levels that are left, down to `level`. False if the grid has broken a promise.
  bool run_to(int level, const Progress& progress);

  [[nodiscard]] const Net& net() const { return net_; }
  [[nodiscard]] const WetCells& wet() const { return wet_; }
  /// The wet cells and one dry cell on every side.
  [[nodiscard]] Grid cropped() const;

 private:
  [[nodiscard]] bool is_counted() const;
  void divide_at_last(const ShoreIndex& shore);
  /// Makes the limits hold and the rim simple, or returns false.
  [[nodiscard]] bool settle(const ShoreIndex& shore, const Progress& progress);

  const Water& water_;
  const CellSizes& sizes_;
  ModelLimits limits_;
  Net net_;
  WetCells wet_;
  int first_level_, next_level_;
  Vigour vigour_;
};

}  // namespace trama::orthogonal

#pragma once

#include <vector>

#include "layout/airfoil/front.h"
#include "trama/progress.h"

namespace trama::airfoil {

struct MarchStyle {
  double smoothing = 1;  ///< More keeps lines apart over hollows, but leans them.
  /// Whether hollows hurry, so that the head of a bay is out before its banks meet.
  bool drains_bays = false;
};

/// `first` and the fronts that follow it until one is `reach` away, each square to the lines that
/// join them. The ends of an open front move straight on. Up to `first_cell` the fronts stay
/// parallel to the wall. The steps grow slowly, whatever layers the grid will have. Empty if a cell
/// folds.
[[nodiscard]] std::vector<Front> march(const Front& first, double first_cell, double reach,
                                       MarchStyle style, const Progress& progress);

}  // namespace trama::airfoil

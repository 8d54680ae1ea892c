#pragma once

#include <cstddef>
#include <vector>

#include "layout/airfoil/front.h"

namespace trama::airfoil {

/// The first front of a C-grid: in along the cut, round `wall` from its first node, and out again.
/// The cut has `cells` cells. It leaves along the tail's bisector and turns to `stream`.
[[nodiscard]] Front with_wake(const Ring& wall, Point stream, double length, std::size_t cells);

/// What to add to the layers on each line of that front. They thicken as the cut's cells lengthen,
/// since solvers diverge on the slivers that the wall's own height would give far downstream.
[[nodiscard]] std::vector<double> wake_thickening(const Front& front, std::size_t cells,
                                                  double first_cell, std::size_t layers);

}  // namespace trama::airfoil

#pragma once

#include <cstddef>
#include <vector>

#include "layout/airfoil/front.h"
#include "trama/grid.h"

namespace trama::airfoil {

/// The grid of `layers` layers on the lines that join `fronts`. They grow from `first_cell` to the
/// last front. `thickening` is empty, or for each line what to add to each of its inner layers.
/// Closed fronts give a grid whose last line repeats its first.
[[nodiscard]] Grid lay_layers(const std::vector<Front>& fronts, double first_cell,
                              std::size_t layers, const std::vector<double>& thickening);

}  // namespace trama::airfoil

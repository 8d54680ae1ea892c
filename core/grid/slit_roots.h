#pragma once

#include <array>
#include <vector>

#include "trama/arc_length.h"

namespace trama {

/// For each side, the rising fractions of its length, the way i or j grows, at which the banks of a
/// slit part, as at a trailing edge.
[[nodiscard]] std::array<std::vector<double>, 4> slit_roots(const ArcLength& shore);

/// Moves the nearest of `fractions` onto each of `places`, and its neighbours smoothly with it, so
/// that the steps at the ends hardly change. A place that has no node to spare gets none.
void put_nodes_on(const std::vector<double>& places, std::vector<double>& fractions);

}  // namespace trama

#pragma once

#include <array>
#include <cstddef>

#include "trama/arc_length.h"

namespace trama {

/// Whether i or j grows against the shore's own direction along `side`.
constexpr bool runs_clockwise(std::size_t side) { return side >= 2; }

constexpr std::size_t opposite_side(std::size_t side) { return (side + 2) % 4; }

/// A polygon that stands in for a curved shore.
struct ShoreRing {
  Ring ring{};
  std::array<std::size_t, 4> corners{};
};

/// Follows `shore` far more closely than any river is narrow.
[[nodiscard]] ShoreRing trace_shore(const ArcLength& shore);

}  // namespace trama

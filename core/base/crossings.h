#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "trama/point.h"

namespace trama {

/// Two edges of a ring that pass through each other. Edge k runs from vertex k to the next.
struct Crossing {
  std::size_t first = 0;
  std::size_t second = 0;  ///< Greater than `first`.
  Point point{};
};

/// The pairs of edges of which each has its ends on opposite sides of the other, by more than
/// rounding can explain: edges that touch, or run along each other as in a slit, do not count.
/// Sorted by `first`, then `second`; it stops after `most`. About O(n log n). If `counts` is
/// given, it picks the crossings that are wanted.
[[nodiscard]] std::vector<Crossing> find_crossings(
    const Ring& ring, std::size_t most = 100'000, const std::function<bool(Crossing)>& counts = {});

}  // namespace trama

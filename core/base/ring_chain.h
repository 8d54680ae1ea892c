#pragma once

#include <cstddef>
#include <vector>

#include "trama/point.h"

namespace trama {

/// Several rings strung into one, so that a search of one ring's edges serves them all. Each is
/// followed by its own first vertex again, from which a bridge leads to the next.
struct RingChain {
  Ring points{};
  std::vector<bool> is_bridge{};  ///< For the edge from each point to the next.

  void add(const Ring& ring) {
    if (!ring.empty()) {
      points.insert(points.end(), ring.begin(), ring.end());
      points.push_back(ring.front());
      is_bridge.resize(points.size());
      is_bridge.back() = true;
    }
  }
};

}  // namespace trama

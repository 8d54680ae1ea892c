#pragma once

#include <vector>

#include "solver/block_cholesky.h"

namespace trama::lattice {

/// The difference between two whole numbers. It must be 1 or more, and should be near `wanted`.
struct Gap {
  Index low = 0;
  Index high = 0;
  double wanted = 1;
  double weight = 0;

  /// Convex in `size`, and steep below 1.
  [[nodiscard]] double cost(int size) const;
};

/// Moves `levels` to where the gaps cost least in all, and returns that cost. The gaps must form no
/// cycle. A sum of convex costs of differences is least once no set gains by a step together, and
/// the best such set is a minimum cut.
double settle(std::vector<int>& levels, const std::vector<Gap>& gaps, const Progress& progress);

}  // namespace trama::lattice

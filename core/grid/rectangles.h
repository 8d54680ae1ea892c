#pragma once

#include <cstddef>
#include <vector>

#include "trama/grid.h"

namespace trama {

/// A whole rectangle of a grid: `ni` by `nj` nodes, from node (i, j).
struct Rectangle {
  std::size_t i = 0;
  std::size_t j = 0;
  std::size_t ni = 0;
  std::size_t nj = 0;

  bool operator==(const Rectangle&) const = default;
};

/// Cuts the wet cells into the fewest rectangles, listed by their first cells. Each concave corner
/// of the rim needs a cut, and a straight cut between two of them serves both; a maximum matching
/// finds the most of those that do not meet.
[[nodiscard]] std::vector<Rectangle> cut_into_rectangles(const Grid& grid);

}  // namespace trama

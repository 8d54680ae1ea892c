#include "layout/corners.h"

namespace trama {

std::array<double, 4> choose_corners(const Ring& ring, const Progress& progress) {
  progress.check();
  const double quarter = static_cast<double>(ring.size()) / 4;
  return {0, quarter, 2 * quarter, 3 * quarter};
}

double natural_proportion(const Ring& ring, const std::array<std::size_t, 4>& corners,
                          std::size_t /*cells*/) {
  return distance(ring[corners[0]], ring[corners[1]]) /
         distance(ring[corners[1]], ring[corners[2]]);
}

}  // namespace trama

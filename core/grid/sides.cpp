#include "grid/sides.h"

namespace trama {

ShoreRing trace_shore(const ArcLength& shore) {
  constexpr double tolerance = 2e-6;  // Of the perimeter.
  const double perimeter = shore.length(0) + shore.length(1) + shore.length(2) + shore.length(3);
  ShoreRing traced;
  for (std::size_t side = 0; side < 4; ++side) {
    traced.corners[side] = traced.ring.size();
    for (const Station& station : shore.stations(side, tolerance * perimeter)) {
      traced.ring.push_back(station.point);
    }
    traced.ring.pop_back();
  }
  return traced;
}

}  // namespace trama

#include <limits>

#include "base/segment.h"
#include "trama/contour.h"

namespace trama {

double signed_area(const Ring& ring) {
  double twice = 0;
  for (std::size_t k = 2; k < ring.size(); ++k) {
    twice += cross(ring[k - 1] - ring[0], ring[k] - ring[0]);
  }
  return twice / 2;
}

Point point_at(const Ring& ring, double place) {
  if (ring.empty() || !std::isfinite(place)) {
    return {};
  }
  const auto count = static_cast<double>(ring.size());
  const double whole = std::floor(place);
  const auto edge = static_cast<std::size_t>(std::fmod(whole, count) + count) % ring.size();
  return mix(ring[edge], ring[(edge + 1) % ring.size()], place - whole);
}

double nearest_place(const Ring& ring, Point point) {
  double place = 0;
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const Point next = ring[k + 1 < ring.size() ? k + 1 : 0];
    if (const double gap = distance_to_segment(point, ring[k], next); gap < least) {
      least = gap;
      place = static_cast<double>(k) + foot_on_segment(point, ring[k], next);
    }
  }
  return place < static_cast<double>(ring.size()) ? place : 0;
}

}  // namespace trama

#pragma once

#include <algorithm>

#include "trama/point.h"

namespace trama {

/// The fraction of the way from `a` to `b` at which their segment is nearest to `point`.
inline double foot_on_segment(Point point, Point a, Point b) {
  const double squared = dot(b - a, b - a);
  return squared > 0 ? std::clamp(dot(point - a, b - a) / squared, 0.0, 1.0) : 0;
}

inline double distance_to_segment(Point point, Point a, Point b) {
  return norm(point - a - foot_on_segment(point, a, b) * (b - a));
}

/// The turn from one direction to the other, in [-pi, pi] and positive to the left.
inline double turn_between(Point from, Point to) {
  return std::atan2(cross(from, to), dot(from, to));
}

}  // namespace trama

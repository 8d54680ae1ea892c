#pragma once

#include <algorithm>

#include "trama/point.h"

namespace trama {

/// The fraction of the way from `a` to `b` that is nearest to `point`.
inline double nearest_fraction(Point a, Point b, Point point) {
  const double squared = dot(b - a, b - a);
  return squared > 0 ? std::clamp(dot(point - a, b - a) / squared, 0.0, 1.0) : 0.0;
}

inline double distance_to_edge(Point a, Point b, Point point) {
  return norm(point - a - nearest_fraction(a, b, point) * (b - a));
}

/// Whether `direction` leaves a vertex to the left of the path through it. `back` and `ahead` point
/// from the vertex to its neighbours.
inline bool leaves_to_the_left(Point back, Point ahead, Point direction) {
  const bool past_ahead = cross(ahead, direction) > 0;
  const bool before_back = cross(direction, back) > 0;
  return cross(ahead, back) > 0 ? past_ahead && before_back : past_ahead || before_back;
}

}  // namespace trama

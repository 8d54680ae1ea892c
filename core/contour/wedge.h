#pragma once

#include "trama/point.h"

namespace trama {

/// Whether `direction` leaves a vertex to the left of the path through it. `back` and `ahead` point
/// from the vertex to its neighbours.
inline bool leaves_to_the_left(Point back, Point ahead, Point direction) {
  const bool past_ahead = cross(ahead, direction) > 0;
  const bool before_back = cross(direction, back) > 0;
  return cross(ahead, back) > 0 ? past_ahead && before_back : past_ahead || before_back;
}

}  // namespace trama

#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include "base/box.h"
#include "base/segment.h"
#include "trama/point.h"

namespace trama::curve {

/// The neighbours of index `k` round a ring of `count` things.
inline std::size_t after(std::size_t k, std::size_t count) { return k + 1 == count ? 0 : k + 1; }
inline std::size_t before(std::size_t k, std::size_t count) { return (k == 0 ? count : k) - 1; }

/// How far a few roundings can move a point with coordinates like these.
inline double rounding_at(Point point) {
  constexpr double roundings = 8;
  return roundings * std::numeric_limits<double>::epsilon() *
         std::max(std::abs(point.x), std::abs(point.y));
}

/// `vector` at length 1, or zero if it has none.
inline Point unit(Point vector) {
  const double length = norm(vector);
  return length > 0 ? vector / length : Point{};
}

inline Point rotated(Point vector, double angle) {
  return std::cos(angle) * vector + std::sin(angle) * turned_left(vector);
}

/// Whether three points lie on one line, as far as their coordinates can tell.
inline bool in_line(Point before, Point vertex, Point after) {
  const Point a = before - vertex;
  const Point b = after - vertex;
  const double noise = std::max({rounding_at(before), rounding_at(vertex), rounding_at(after)});
  return std::abs(cross(a, b)) <= noise * (norm(a) + norm(b));
}

}  // namespace trama::curve

#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include "base/segment.h"
#include "trama/point.h"

namespace trama::curve {

/// The neighbours of index `k` round a ring of `count` things.
inline std::size_t after(std::size_t k, std::size_t count) { return k + 1 == count ? 0 : k + 1; }
inline std::size_t before(std::size_t k, std::size_t count) { return (k == 0 ? count : k) - 1; }

/// How far a few roundings can move a point with coordinates like these.
inline double rounding_at(Point point) {
  constexpr double kRoundings = 8;
  return kRoundings * std::numeric_limits<double>::epsilon() *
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

/// An upright rectangle; empty at first.
struct Box {
  static constexpr double kFar = std::numeric_limits<double>::infinity();

  Point low{kFar, kFar};
  Point high{-kFar, -kFar};

  void add(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  void add(Point point) { add(Box{point, point}); }

  [[nodiscard]] Box grown(double margin) const {
    return {low - Point{margin, margin}, high + Point{margin, margin}};
  }
  [[nodiscard]] bool meets(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
  /// The greatest `cross(direction, point - origin)` of any point in the box.
  [[nodiscard]] double farthest_left(Point origin, Point direction) const {
    const Point corner{direction.y < 0 ? high.x : low.x, direction.x > 0 ? high.y : low.y};
    return cross(direction, corner - origin);
  }
  /// Whether the endless line through `a` and `b` comes within `margin`.
  [[nodiscard]] bool meets_line(Point a, Point b, double margin) const {
    const double slack = margin * (std::abs(b.x - a.x) + std::abs(b.y - a.y));
    return farthest_left(a, b - a) >= -slack && farthest_left(a, a - b) >= -slack;
  }
  [[nodiscard]] double distance_to(Point point) const {
    return norm({std::max({low.x - point.x, 0.0, point.x - high.x}),
                 std::max({low.y - point.y, 0.0, point.y - high.y})});
  }
  [[nodiscard]] double diagonal() const { return distance(low, high); }
};

}  // namespace trama::curve

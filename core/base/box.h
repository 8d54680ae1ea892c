#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

#include "trama/point.h"

namespace trama {

/// An upright rectangle. It starts empty and grows round the points that it is given.
struct Box {
  static constexpr double far = std::numeric_limits<double>::infinity();

  Point low{far, far};
  Point high{-far, -far};

  void add(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  void add(Point point) { add(Box{point, point}); }
  void add(std::span<const Point> points) {
    for (const Point point : points) {
      add(point);
    }
  }

  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] Point centre() const { return mix(low, high, 0.5); }
  [[nodiscard]] Point size() const { return high - low; }
  [[nodiscard]] double diagonal() const { return empty() ? 0 : distance(low, high); }
  [[nodiscard]] Box widened(double margin) const {
    return {low - Point{margin, margin}, high + Point{margin, margin}};
  }
  [[nodiscard]] bool overlaps(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
  [[nodiscard]] bool contains(Point point) const { return overlaps({point, point}); }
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
};

[[nodiscard]] inline Box bounds(std::span<const Point> points) {
  Box box;
  box.add(points);
  return box;
}

}  // namespace trama

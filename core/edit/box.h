#pragma once

#include <algorithm>
#include <limits>
#include <span>

#include "trama/point.h"

namespace trama::edit {

/// An upright rectangle. It starts empty and grows round the points that it is given.
struct Box {
  static constexpr double far = std::numeric_limits<double>::infinity();

  Point low{far, far};
  Point high{-far, -far};

  void add(Point point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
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
};

[[nodiscard]] inline Box bounds(std::span<const Point> points) {
  Box box;
  box.add(points);
  return box;
}

}  // namespace trama::edit

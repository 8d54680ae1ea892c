#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "trama/point.h"

namespace trama {

/// 1 if the edge rises through the ray from `point` to the right, −1 if it falls through it, else
/// 0. A vertex at the ray's height counts as below it, so that no crossing is counted twice.
[[nodiscard]] inline int winding_of_edge(Point start, Point end, Point point) {
  const Point from = start - point;
  const Point to = end - point;
  if ((from.y > 0) == (to.y > 0) || (cross(from, to) > 0) != (to.y > 0)) {
    return 0;
  }
  return to.y > 0 ? 1 : -1;
}

/// How often `ring` goes counter-clockwise round `point`.
[[nodiscard]] inline int winding_number(std::span<const Point> ring, Point point) {
  int winding = 0;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    winding += winding_of_edge(ring[k], ring[k + 1 < ring.size() ? k + 1 : 0], point);
  }
  return winding;
}

/// By the even-odd rule, which also suits a ring that crosses itself.
[[nodiscard]] inline bool encloses(std::span<const Point> ring, Point point) {
  return winding_number(ring, point) % 2 != 0;
}

/// The length along the open line through `points` to each of them.
[[nodiscard]] inline std::vector<double> lengths_along(std::span<const Point> points) {
  std::vector<double> lengths(points.size());
  for (std::size_t k = 1; k < points.size(); ++k) {
    lengths[k] = lengths[k - 1] + distance(points[k - 1], points[k]);
  }
  return lengths;
}

/// The length along `ring` to each vertex, and last the whole perimeter.
[[nodiscard]] inline std::vector<double> running_lengths(const Ring& ring) {
  std::vector<double> lengths = lengths_along(ring);
  lengths.push_back(ring.empty() ? 0 : lengths.back() + distance(ring.back(), ring.front()));
  return lengths;
}

}  // namespace trama

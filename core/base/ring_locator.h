#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "trama/point.h"

namespace trama {

/// Tells how often a set of rings winds round each of many points. Most points take one look-up,
/// and those near an edge a ray through a few edges. Threads may share one.
class RingLocator {
 public:
  /// `queries` is about how many points will be asked for, which decides how much is tabulated.
  RingLocator(std::span<const Ring> rings, std::size_t queries);

  /// Counter-clockwise turns count as positive.
  [[nodiscard]] int winding(Point point) const;

 private:
  struct Edge {
    Point low;
    Point high;
    int winding;
  };

  void sort_into_strips(const std::vector<Edge>& edges);
  void tabulate(const std::vector<Edge>& edges);
  [[nodiscard]] std::size_t strip_at(double y) const;
  [[nodiscard]] int winding_by_ray(Point point) const;

  Point low_{HUGE_VAL, HUGE_VAL};
  Point high_{-HUGE_VAL, -HUGE_VAL};
  double strip_height_ = 0;
  std::vector<std::vector<Edge>> strips_;
  std::size_t tiles_across_ = 0;
  Point tiles_per_length_;
  std::vector<std::int8_t> tiles_;  // Each tile's winding, unless an edge comes near it.
};

}  // namespace trama

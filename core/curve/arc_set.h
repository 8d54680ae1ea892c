#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "curve/box_tree.h"
#include "trama/spline.h"

namespace trama::curve {

/// The point of an arc that is nearest to another point.
struct Foot {
  double t = 0;
  Point point{};
  double distance = 0;
};

[[nodiscard]] Foot foot_on_arc(const Arc& arc, Point point);

/// Arcs that are searched for the nearest to a point.
class ArcSet {
 public:
  explicit ArcSet(std::vector<Arc> arcs);

  [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }

  /// The nearest point of all that are closer than `reach`, or the first found within `enough`.
  [[nodiscard]] std::optional<Foot> nearest(Point point, double reach = Box::far,
                                            double enough = 0) const;

 private:
  std::vector<Arc> arcs_;
  BoxTree tree_;
};

/// The edges of `ring`, as arcs.
[[nodiscard]] std::vector<Arc> edges_of(const Ring& ring);

}  // namespace trama::curve

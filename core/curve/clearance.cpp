#include <algorithm>
#include <cmath>

#include "curve/batches.h"
#include "curve/box_tree.h"
#include "curve/rounding.h"
#include "curve/vertices.h"

namespace trama::curve {
namespace {

/// A shrunk arc goes half the way to the vertex that stopped it, so that a strait stays open.
constexpr double share_of_room = 0.5;
/// An arc shorter than this many roundings has no shape, and its vertex stays sharp.
constexpr double least_arc_in_roundings = 64;

/// The angle at a vertex, up to the ends of its arc.
class Wedge {
 public:
  /// `first` and `second` lead from `apex` to the arc's ends, in either order.
  Wedge(Point apex, Point first, Point second, double weight)
      : apex_(apex), right_(first), left_(second), weight_(weight) {
    if (cross(right_, left_) < 0) {
      std::swap(right_, left_);
    }
    const double right_length = norm(right_);
    const double left_length = norm(left_);
    noise_ = rounding_at(apex) + rounding_at({right_length, left_length});
    right_slack_ = noise_ * right_length;
    left_slack_ = noise_ * left_length;
    least_scale_ = least_arc_in_roundings * noise_ / std::min(right_length, left_length);
    box_ = box_of(conic(apex + first, apex, apex + second, weight)).widened(noise_);
  }

  [[nodiscard]] bool meets(const Box& box) const {
    return box_.overlaps(box) && box.farthest_left(apex_, right_) >= -right_slack_ &&
           box.farthest_left(apex_, -left_) >= -left_slack_;
  }

  /// By how much the arc must be scaled about the apex to pass through `point` of the wedge.
  [[nodiscard]] double scale_through(Point point) const {
    const double area = cross(right_, left_);
    const double a = std::max(0.0, cross(point - apex_, left_) / area);
    const double b = std::max(0.0, cross(right_, point - apex_) / area);
    return a + b + 2 * weight_ * std::sqrt(a * b);
  }

  [[nodiscard]] double least_scale() const { return least_scale_; }

 private:
  Point apex_, right_, left_;
  double weight_, noise_, right_slack_, left_slack_, least_scale_;
  Box box_;
};

// No edge can cross an arc's two legs, so one that cuts the arc has an end between arc and apex.
// Two arcs cannot cross unless an edge cuts one of them.
void clear_one_arc(const Ring& ring, const BoxTree& tree, std::size_t k, Rounding& rounding) {
  const std::size_t previous = before(k, ring.size());
  const std::size_t next = after(k, ring.size());
  const Wedge wedge(ring[k], rounding.in * (ring[previous] - ring[k]),
                    rounding.out * (ring[next] - ring[k]), rounding.weight);
  double room = Box::far;
  tree.search(
      ring[k], [&](const Box& box) { return wedge.meets(box); },
      [&](std::size_t other) {
        if (other != k && other != previous && other != next &&
            wedge.meets({ring[other], ring[other]})) {
          room = std::min(room, wedge.scale_through(ring[other]));
        }
      });
  // A vertex that lies on the arc stops it too, whichever way its coordinates were rounded.
  constexpr double grazing = 1 + 1e-6;
  double scale = room < grazing ? share_of_room * room : 1;
  if (scale < wedge.least_scale()) {
    scale = 0;
  }
  rounding.in *= scale;
  rounding.out *= scale;
}

}  // namespace

void keep_arcs_clear(const Ring& ring, std::vector<Rounding>& roundings, const Progress& progress) {
  const BoxTree tree = tree_of(ring, [](Point vertex) { return Box{vertex, vertex}; });
  for_each_index(ring.size(), progress, [&](std::size_t k) {
    if (roundings[k].has_arc()) {
      clear_one_arc(ring, tree, k, roundings[k]);
    }
  });
}

}  // namespace trama::curve

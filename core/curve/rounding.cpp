#include "curve/rounding.h"

#include <algorithm>
#include <cmath>

#include "curve/g2.h"
#include "curve/vertices.h"

namespace trama::curve {
namespace {

/// Lengths this close count as equal, so that a file's last digits do not choose the rule.
constexpr double same_length = 1 + 1e-6;

double rule_weight(Point to_previous, Point to_next, WeightRule rule) {
  const Point a = unit(to_previous);
  const Point b = unit(to_next);
  if (rule == WeightRule::piecewise && dot(a, b) < 0) {
    return dot(a + b, a + b);  // 2 + 2 cos, without cancellation near 180 degrees.
  }
  return 2 + dot(a, b);
}

std::vector<Rounding> roundings_by_rule(const Contour& contour, const SplineOptions& options) {
  const Ring& ring = contour.vertices;
  const std::size_t count = ring.size();
  std::vector<double> lengths(count);
  for (std::size_t k = 0; k < count; ++k) {
    lengths[k] = distance(ring[k], ring[after(k, count)]);
  }
  const auto extremes = std::minmax_element(lengths.begin(), lengths.end());
  const bool all_equal = *extremes.second <= same_length * *extremes.first;

  std::vector<Rounding> roundings(count);
  for (std::size_t k = 0; k < count; ++k) {
    const Point previous = ring[before(k, count)];
    const Point next = ring[after(k, count)];
    if (stays_sharp(contour, options, k) || in_line(previous, ring[k], next)) {
      continue;
    }
    const double in = lengths[before(k, count)];
    const double out = lengths[k];
    const double least = options.cut == CutRule::global ? *extremes.first : std::min(in, out);
    const auto cut = [&](double length) {
      if (all_equal) {
        return 1.0 / 3;
      }
      return length > 2 * same_length * least ? least / 2 / length : 0.5;
    };
    const double weight =
        options.tension * rule_weight(previous - ring[k], next - ring[k], options.weights);
    roundings[k] = {cut(in), cut(out), given_weight(contour, options, k).value_or(weight)};
  }
  return roundings;
}

/// Builds the arcs of a polygon whose roundings are settled.
class RoundedPolygon {
 public:
  RoundedPolygon(const Contour& contour, const std::vector<Rounding>& roundings)
      : contour_(contour), ring_(contour.vertices), roundings_(roundings) {}

  /// From the corner `first` to the corner `last`, which may be the number of vertices.
  [[nodiscard]] std::vector<Arc> side(std::size_t first, std::size_t last) const {
    std::size_t count = 1;
    for (std::size_t k = first; k < last; ++k) {
      count += (roundings_[k].has_arc() ? 1 : 0) + (arcs_meet(k) ? 0 : 1);
    }
    std::vector<Arc> arcs;
    arcs.reserve(count);
    for (std::size_t k = first; k < last; ++k) {
      if (roundings_[k].has_arc()) {
        arcs.push_back(k == first ? part_of(arc_at(k), 0.5, 1) : arc_at(k));
      }
      if (!arcs_meet(k)) {
        arcs.push_back(
            segment(leaving(k), arriving(after(k, ring_.size())), outline_vertex(contour_, k)));
      }
    }
    if (const std::size_t end = last % ring_.size(); roundings_[end].has_arc()) {
      arcs.push_back(part_of(arc_at(end), 0, 0.5));
    }
    return arcs;
  }

  [[nodiscard]] Arc arc_at(std::size_t k) const {
    return conic(arriving(k), ring_[k], leaving(k), roundings_[k].weight,
                 outline_vertex(contour_, k));
  }

 private:
  [[nodiscard]] bool arcs_meet(std::size_t edge) const {
    return roundings_[edge].out + roundings_[after(edge, ring_.size())].in >= 1;
  }
  [[nodiscard]] Point leaving(std::size_t k) const {
    return mix(ring_[k], ring_[after(k, ring_.size())], roundings_[k].out);
  }
  [[nodiscard]] Point arriving(std::size_t k) const {
    const std::size_t previous = before(k, ring_.size());
    return arcs_meet(previous) ? leaving(previous)
                               : mix(ring_[k], ring_[previous], roundings_[k].in);
  }

  const Contour& contour_;
  const Ring& ring_;
  const std::vector<Rounding>& roundings_;
};

/// Curvature is zero on a segment, so arcs that turn the same way are first made to meet. At the
/// edges' midpoints, weights that go as the root of the triangles' areas then close any convex
/// ring.
void round_with_equal_curvature(const Contour& contour, const SplineOptions& options,
                                std::vector<Rounding>& roundings) {
  // A nearly straight vertex needs a light arc, and that does no harm.
  constexpr double kConicG2Spread = 1000;
  const Ring& ring = contour.vertices;
  const auto turns_left = [&](std::size_t k) {
    return cross(ring[k] - ring[before(k, ring.size())], ring[after(k, ring.size())] - ring[k]) > 0;
  };
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const std::size_t next = after(k, ring.size());
    if (roundings[k].has_arc() && roundings[next].has_arc() && turns_left(k) == turns_left(next)) {
      roundings[k].out = roundings[next].in = 0.5;
    }
  }
  const RoundedPolygon polygon(contour, roundings);
  std::vector<Arc> arcs(ring.size());
  for (std::size_t k = 0; k < ring.size(); ++k) {
    arcs[k] = roundings[k].has_arc() ? polygon.arc_at(k) : Arc{};
  }
  match_curvatures(arcs, options, kConicG2Spread);
  for (std::size_t k = 0; k < ring.size(); ++k) {
    roundings[k].weight = arcs[k].weight;
  }
}

}  // namespace

Spline round_vertices(const Contour& contour, const SplineOptions& options,
                      const Progress& progress) {
  std::vector<Rounding> roundings(contour.vertices.size());
  if (options.method != Smoothing::none) {
    roundings = roundings_by_rule(contour, options);
    if (options.g2) {
      round_with_equal_curvature(contour, options, roundings);
    }
    keep_arcs_clear(contour.vertices, roundings, progress);
  }
  const RoundedPolygon polygon(contour, roundings);
  Spline spline;
  for (std::size_t side = 0; side < 4; ++side) {
    progress.check();
    spline.sides[side] = polygon.side(contour.corners[side],
                                      side < 3 ? contour.corners[side + 1] : roundings.size());
  }
  return spline;
}

}  // namespace trama::curve

#include <algorithm>
#include <cmath>

#include "curve/arcs.h"
#include "trama/bezier.h"
#include "trama/curve_analysis.h"

namespace trama {
namespace {

/// Gathers the parts of a conic, which may pass through infinity, that lie in a window.
class ConicTracer {
 public:
  ConicTracer(const Box& window, double tolerance) : window_(window), tolerance_(tolerance) {}

  void trace(const Bezier& part, int splits_left) {
    const auto& w = part.weights;
    if (w[0] * w[1] > 0 && w[1] * w[2] > 0) {
      const Arc arc = curve::conic(part.points[0], part.points[1], part.points[2],
                                   standard_form(part).weights[1]);
      const Box box = curve::box_of(arc);
      if (!box.overlaps(window_)) {
        return;
      }
      if (box.diagonal() < largest_part * window_.diagonal()) {
        append(flatten({arc}, tolerance_));
        return;
      }
    }
    if (splits_left > 0) {
      for (const Bezier& half : split(part, curve::uneven_half)) {
        trace(half, splits_left - 1);
      }
    }
  }

  [[nodiscard]] const std::vector<std::vector<Point>>& lines() const { return lines_; }

 private:
  /// How far, in windows, a line may run on outside.
  static constexpr double largest_part = 0.1;

  void append(const std::vector<Point>& points) {
    if (lines_.empty() || lines_.back().back() != points.front()) {
      lines_.push_back({points.front()});
    }
    lines_.back().insert(lines_.back().end(), points.begin() + 1, points.end());
  }

  Box window_;
  double tolerance_;
  std::vector<std::vector<Point>> lines_;
};

}  // namespace

Bezier rho_form(const Arc& conic) {
  curve::require_conic(conic);
  const double rho = conic.weight / (1 + conic.weight);
  return {to_bezier(conic).points, {1 - rho, rho, 1 - rho}};
}

Bezier complement(const Arc& conic) {
  curve::require_conic(conic);
  return {to_bezier(conic).points, {1, -conic.weight, 1}};
}

double ImplicitConic::value(Point point) const {
  const Point p = point - origin;
  return (xx * p.x + xy * p.y + x) * p.x + (yy * p.y + y) * p.y;
}

ImplicitConic implicit_equation(const Arc& conic) {
  curve::require_conic(conic);
  const auto& b = conic.points;
  if (curve::in_line(b[0], b[1], b[2])) {
    throw UsageError(message("a straight arc has no equation of the second degree").at(b[1]));
  }
  // The gradients of the barycentric coordinates, in tau1^2 = 4 w^2 tau0 tau2.
  const double area = cross(b[1] - b[0], b[2] - b[0]);
  const Point one = turned_left(b[0] - b[2]) / area;
  const Point two = turned_left(b[1] - b[0]) / area;
  const Point both = one + two;
  const double k = 4 * conic.weight * conic.weight;
  return {.origin = b[0],
          .xx = one.x * one.x + k * both.x * two.x,
          .xy = 2 * one.x * one.y + k * (both.x * two.y + both.y * two.x),
          .yy = one.y * one.y + k * both.y * two.y,
          .x = -k * two.x,
          .y = -k * two.y};
}

std::vector<Arc> shoulder_subdivision(const Arc& conic, int levels) {
  constexpr int most_levels = 20;
  curve::require_conic(conic);
  if (levels < 0 || levels > most_levels) {
    throw UsageError(message("a conic is subdivided 0 to %1 times, not %2", most_levels, levels));
  }
  std::vector<Arc> arcs{conic};
  for (int level = 0; level < levels; ++level) {
    std::vector<Arc> halves;
    for (const Arc& arc : arcs) {
      halves.push_back(curve::part_of(arc, 0, 0.5));
      halves.push_back(curve::part_of(arc, 0.5, 1));
    }
    arcs = std::move(halves);
  }
  return arcs;
}

ArcType arc_type(const Arc& arc) {
  if (arc.kind != Arc::Kind::conic) {
    return arc.kind == Arc::Kind::cubic ? ArcType::cubic : ArcType::segment;
  }
  const auto& b = arc.points;
  if (curve::in_line(b[0], b[1], b[2])) {
    return ArcType::segment;
  }
  constexpr double same = 1e-9;
  const double chord = distance(b[0], b[2]);
  const double slack = same * chord + curve::rounding_at(b[1]);
  const auto fits_circle = [&](Point end) {
    return std::abs(2 * arc.weight * distance(end, b[1]) - chord) <= slack;
  };
  if (arc.weight < 1 && fits_circle(b[0]) && fits_circle(b[2])) {
    return ArcType::circle;
  }
  if (std::abs(arc.weight - 1) <= same) {
    return ArcType::parabola;
  }
  return arc.weight < 1 ? ArcType::ellipse : ArcType::hyperbola;
}

Point shoulder(const Arc& conic) { return conic.point(0.5); }

double weight_for_shoulder(const Arc& conic, Point point) {
  // Nearer to the chord or to the apex than a thousandth, no pointer can tell the difference.
  constexpr double least_share = 1e-3;
  const auto& b = conic.points;
  const double rho =
      std::clamp(foot_on_segment(point, mix(b[0], b[2], 0.5), b[1]), least_share, 1 - least_share);
  return rho / (1 - rho);
}

std::vector<std::vector<Point>> rest_of_conic(const Arc& conic, double reach, double tolerance) {
  // Enough to follow a branch to a million times the arc's size.
  constexpr int most_splits = 24;
  if (conic.kind != Arc::Kind::conic || arc_type(conic) == ArcType::segment) {
    return {};
  }
  ConicTracer tracer(curve::box_of(conic).widened(std::max(reach, 0.0)), tolerance);
  tracer.trace(complement(conic), most_splits);
  return tracer.lines();
}

}  // namespace trama

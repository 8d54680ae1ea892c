#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "curve/plane.h"
#include "trama/spline.h"

namespace trama::curve {

using VertexNumber = std::optional<std::size_t>;

/// Where to split an arc so that no symmetric figure has a crossing or a pole just there.
inline constexpr double uneven_half = 0.4871;

inline Arc segment(Point from, Point to, VertexNumber vertex = {}) {
  return {Arc::Kind::segment, {from, to}, 1, vertex};
}
inline Arc conic(Point from, Point apex, Point to, double weight, VertexNumber vertex = {}) {
  return {Arc::Kind::conic, {from, apex, to}, weight, vertex};
}
inline Arc cubic(const std::array<Point, 4>& points, VertexNumber vertex = {}) {
  return {Arc::Kind::cubic, points, 1, vertex};
}

inline std::size_t degree_of(const Arc& arc) { return static_cast<std::size_t>(arc.kind) + 1; }
inline Point start_of(const Arc& arc) { return arc.points[0]; }
inline Point end_of(const Arc& arc) { return arc.points[degree_of(arc)]; }

/// An arc's derivative, as N(t) / D(t)^2 with quadratic N and D. It is made of differences of
/// control points, so it is as precise far from the origin as near it.
class Velocity {
 public:
  explicit Velocity(const Arc& arc);

  [[nodiscard]] Point at(double t) const { return numerator(t) / squared_denominator(t); }
  [[nodiscard]] double speed(double t) const { return norm(numerator(t)) / squared_denominator(t); }
  [[nodiscard]] double curvature(double t) const;
  /// Those of (1 - t)^2, (1 - t) t and t^2 in N.
  [[nodiscard]] std::array<Point, 3> coefficients() const { return {start_, middle_, end_}; }

 private:
  [[nodiscard]] Point numerator(double t) const {
    const double u = 1 - t;
    return (u * u) * start_ + (u * t) * middle_ + (t * t) * end_;
  }
  [[nodiscard]] double squared_denominator(double t) const {
    const double denominator = 1 + bulge_ * (t * (1 - t));
    return denominator * denominator;
  }

  Point start_, middle_, end_;
  double bulge_ = 0;
};

/// The unit tangents at the ends, also where control points coincide.
[[nodiscard]] Point start_direction(const Arc& arc);
[[nodiscard]] Point end_direction(const Arc& arc);

[[nodiscard]] Point direction_at(const Arc& arc, double t);

/// The turning of the control polygon, left and right together, which the arc's cannot exceed.
[[nodiscard]] double total_turn(const Arc& arc);
/// Whether no leg of the control polygon runs against the chord, so that the arc has no loop.
[[nodiscard]] bool runs_along_chord(const Arc& arc);

/// Throws `UsageError` for a segment or a cubic.
void require_conic(const Arc& arc);

/// Whether the tangent jumps from `before` to `after` by more than rounding explains.
[[nodiscard]] bool is_kink(const Arc& before, const Arc& after);

[[nodiscard]] Arc moved(Arc arc, Point shift);
/// The part between two parameters. A conic comes in standard form again.
[[nodiscard]] Arc part_of(const Arc& arc, double from, double to);
/// The box of the control points, which holds the arc.
[[nodiscard]] Box box_of(const Arc& arc);
[[nodiscard]] Box box_of(const std::vector<Arc>& arcs);
/// A bound on how far the arc strays from its chord.
[[nodiscard]] double sag_of(const Arc& arc);

/// Appends rising parameters, from 0 and without 1, whose chords stay within `tolerance` of `arc`.
void append_flat_parameters(const Arc& arc, double tolerance, std::vector<double>& parameters);

}  // namespace trama::curve

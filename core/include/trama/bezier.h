#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "trama/spline.h"

namespace trama {

/// A rational Bézier curve of any degree over t in [0, 1], with one weight for each point.
/// Functions throw `UsageError` if it has no points, or a number of weights that does not match.
struct Bezier {
  std::vector<Point> points{};
  std::vector<double> weights{};  ///< Empty for a polynomial curve.

  [[nodiscard]] std::size_t degree() const { return points.size() - 1; }
  [[nodiscard]] double weight(std::size_t k) const { return weights.empty() ? 1 : weights[k]; }
  [[nodiscard]] Point point(double t) const;
  [[nodiscard]] Point derivative(double t, std::size_t order = 1) const;

  bool operator==(const Bezier&) const = default;
};

[[nodiscard]] Bezier to_bezier(const Arc& arc);

struct WeightedPoint {
  Point point{};
  double weight = 1;
};

/// The curve's polar form, which takes as many parameters as the curve's degree, in any order.
[[nodiscard]] WeightedPoint blossom(const Bezier& curve, std::span<const double> parameters);

/// The parts before and after `t`.
[[nodiscard]] std::array<Bezier, 2> split(const Bezier& curve, double t);

/// The same curve, one degree higher: multiplied through by `alpha` (1 - t) + `beta` t.
[[nodiscard]] Bezier elevate(const Bezier& curve, double alpha = 1, double beta = 1);

/// The curve whose point at t is this one's at r t / (1 - t + r t), for a positive `ratio` r.
[[nodiscard]] Bezier moebius(const Bezier& curve, double ratio);

/// The same curve with both end weights 1. They must have had the same sign.
[[nodiscard]] Bezier standard_form(const Bezier& curve);

// Conics. These throw `UsageError` for an arc of another kind.

/// With the weights (1 - rho, rho, 1 - rho); the shoulder is rho of the way from chord to apex.
[[nodiscard]] Bezier rho_form(const Arc& conic);

/// The rest of the same conic. That of a parabola or a hyperbola passes through infinity.
[[nodiscard]] Bezier complement(const Arc& conic);

/// xx x^2 + xy x y + yy y^2 + x x + y y = 0, in coordinates measured from `origin`.
struct ImplicitConic {
  Point origin{};
  double xx = 0, xy = 0, yy = 0, x = 0, y = 0;

  /// The left side: 0 on the conic, 1 at the arc's apex, and negative on its chord.
  [[nodiscard]] double value(Point point) const;
};

/// The control points must not lie on one line.
[[nodiscard]] ImplicitConic implicit_equation(const Arc& conic);

/// The 2^`levels` arcs that come of splitting at every shoulder `levels` times, at most 20.
[[nodiscard]] std::vector<Arc> shoulder_subdivision(const Arc& conic, int levels);

// Polynomial approximations, of degree 15 at most

/// Floater's Hermite approximation, of odd `degree` from 3, to a conic of weight below 3.
[[nodiscard]] Bezier hermite_approximation(const Arc& conic, int degree);
/// Ahn and Kim's bound on its Hausdorff distance from the conic.
[[nodiscard]] double hermite_error_bound(const Arc& conic, int degree);
/// Its exact distance from an arc of the unit circle that spans `angle`.
[[nodiscard]] double hermite_circle_error(double angle, int degree);

/// A curve over [0, 1] whose derivative is nowhere zero.
struct RegularCurve {
  std::function<Point(double)> point{};
  std::function<Point(double)> derivative{};
};

enum class EndTangents { free, clamped };

/// Keeps the ends, and moves each inner control point k along the normal at k / `degree` to where
/// the integral of the squared distance is least. `degree` is at least 2, or 3 if clamped.
[[nodiscard]] Bezier normal_approximation(const RegularCurve& curve, int degree,
                                          EndTangents ends = EndTangents::free);

/// Polynomial curves of at most `degree` that follow `arc` within `tolerance`, end to end. An arc
/// that is such a curve already comes back as it is.
[[nodiscard]] std::vector<Bezier> approximate(const Arc& arc, double tolerance,
                                              Approximation method = Approximation::hermite,
                                              int degree = 3);

}  // namespace trama

#include "curve/fair.h"

#include <algorithm>
#include <cmath>

#include "curve/arcs.h"
#include "curve/quadrature.h"

namespace trama::curve {
namespace {

/// In radians, about 160 degrees; towards 180 the tangents meet ever farther away.
constexpr double most_conic_turn = 2.8;
/// With base angles more unequal than this, a conic has nearly all its turning at one end.
constexpr double most_lopsided = 47;
/// In half chords. Tangents that both point backwards would send the joint off to infinity.
constexpr double highest_joint = 4;
/// Angles that differ less, in radians, are the same.
constexpr double same_angle = 1e-10;

/// The density of bending energy plus lambda times length along a conic, and its derivatives by
/// the logarithm of the weight. The conic's derivative is 2 n / D^2.
class Fairness {
 public:
  Fairness(Point first_leg, Point second_leg, double weight, double lambda)
      : a_(first_leg), b_(second_leg), w_(weight), lambda_(lambda) {}

  [[nodiscard]] double density(double t) const {
    const Terms at = terms(t);
    return at.bending + at.length;
  }

  /// The first derivative as x, and the second as y.
  [[nodiscard]] Point slopes(double t) const {
    const Terms at = terms(t);
    const double p = 2 * w_ * t * (1 - t) / at.denominator;  // The derivative of log D.
    const double q = dot(at.n, at.dn) / dot(at.n, at.n);     // That of log |n|.
    const double dp = p * (1 - p);
    const double dq = q + dot(at.dn, at.dn) / dot(at.n, at.n) - 2 * q * q;
    const double bending = 2 + 4 * p - 5 * q;
    const double length = q - 2 * p;
    return at.bending * Point{bending, bending * bending + 4 * dp - 5 * dq} +
           at.length * Point{length, length * length + dq - 2 * dp};
  }

 private:
  struct Terms {
    Point n, dn;
    double denominator, bending, length;
  };

  [[nodiscard]] Terms terms(double t) const {
    const double u = 1 - t;
    const Point dn = w_ * (u * u * a_ + t * t * b_);
    const Point n = dn + u * t * (a_ + b_);
    const double denominator = 1 + 2 * (w_ - 1) * u * t;
    const double size = norm(n);
    const double turning = w_ * cross(a_, b_) * denominator * denominator / dot(n, n);
    return {n, dn, denominator, turning * turning / (2 * size),
            2 * lambda_ * size / (denominator * denominator)};
  }

  Point a_, b_;
  double w_, lambda_;
};

/// From the start to where the tangents meet, over the chord.
double first_leg_length(double alpha, double gamma) {
  return std::sin(gamma) / std::sin(alpha + gamma);
}

}  // namespace

double circle_lambda(double alpha, double gamma) {
  return 4 * std::pow(std::sin((alpha + gamma) / 2), 2);
}

double fair_weight(double alpha, double gamma, double lambda) {
  constexpr double quadrature_accuracy = 1e-9;
  constexpr double last_step = 1e-5;  // Newton's method squares it.
  constexpr int most_steps = 60;
  const Point first = first_leg_length(alpha, gamma) * Point{std::cos(alpha), std::sin(alpha)};
  const Point second = Point{1, 0} - first;
  // Exact for a circle, and within some 20% for lopsided triangles.
  const double lopsided =
      (norm(first) + norm(second)) / (2 * std::sqrt(norm(first) * norm(second)));
  double x = std::log(std::cos((alpha + gamma) / 2) * lopsided * lopsided);
  double low = -Box::far;
  double high = Box::far;
  for (int k = 0; k < most_steps; ++k) {
    const Fairness fairness(first, second, std::exp(x), lambda);
    Point slopes;
    for_each_panel([&](double t) { return fairness.density(t); }, quadrature_accuracy,
                   [&](double from, double to, double) {
                     slopes += gauss([&](double t) { return fairness.slopes(t); }, from, to);
                   });
    (slopes.x > 0 ? high : low) = x;
    const double step = -slopes.x / std::max(slopes.y, std::abs(slopes.x));
    if (!(std::abs(step) > last_step)) {
      return std::exp(std::isfinite(step) ? x + step : x);
    }
    x = x + step > low && x + step < high ? x + step : (low + high) / 2;
  }
  return std::exp(x);
}

void append_fair_arcs(const HermitePoint& from, const HermitePoint& to, double lambda_scale,
                      std::vector<Arc>& arcs) {
  const Point chord = to.point - from.point;
  const double alpha = turn_between(from.tangent, chord);
  const double gamma = turn_between(chord, to.tangent);
  const double larger = std::max(std::abs(alpha), std::abs(gamma));
  const double noise = same_angle + rounding_at(from.point) / norm(chord);
  if (!(larger > 2 * noise)) {
    arcs.push_back(segment(from.point, to.point));
    return;
  }
  if (alpha * gamma * most_lopsided > larger * larger &&
      std::abs(alpha + gamma) < most_conic_turn) {
    const bool circle = lambda_scale == 1 && std::abs(alpha - gamma) <= noise;
    const double weight =
        circle ? std::cos((alpha + gamma) / 2)
               : fair_weight(alpha, gamma, lambda_scale * circle_lambda(alpha, gamma));
    const Point apex = from.point + norm(chord) * first_leg_length(alpha, gamma) * from.tangent;
    arcs.push_back(conic(from.point, apex, to.point, weight));
    return;
  }
  // The joint of the biarc with equal chords, whose two triangles are isosceles.
  const Point rise =
      std::clamp(std::tan((alpha + gamma) / 4), -highest_joint, highest_joint) * turned_left(chord);
  // In an even S a biarc is twice as steep there as a bent strip would be, and looks lumpy.
  const double evenness = std::max(0.0, -alpha * gamma) / (larger * larger);
  const HermitePoint joint{from.point + (chord - rise) / 2,
                           rotated(unit(chord), (alpha - gamma) * (2 - evenness) / 4)};
  append_fair_arcs(from, joint, lambda_scale, arcs);
  append_fair_arcs(joint, to, lambda_scale, arcs);
}

}  // namespace trama::curve

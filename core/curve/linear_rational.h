#pragma once

#include <cmath>

namespace trama::curve {

/// A value of arc length's inverse: the parameter `t` at length `s`, where the curve has `speed`.
struct InverseSample {
  double s = 0;
  double t = 0;
  double speed = 1;
};

/// One interval of the monotone C1 linear rational spline of Fuhr and Kallay (1992): it takes the
/// values t and the slopes 1 / speed of both samples, whose speeds must be positive.
inline double linear_rational(const InverseSample& a, const InverseSample& b, double s) {
  const double end_weight = std::sqrt(b.speed / a.speed);
  const double middle_s = (a.s + b.s) / 2;
  const double middle_t = (a.t + end_weight * b.t) / (1 + end_weight);
  const double middle_weight =
      (1 / a.speed + end_weight / b.speed) * (b.s - a.s) / (2 * (b.t - a.t));
  const bool first = s < middle_s;
  const InverseSample& outer = first ? a : b;
  const double outer_share = (first ? 1 : end_weight) * std::abs(s - middle_s);
  const double middle_share = middle_weight * std::abs(s - outer.s);
  return outer.t + (middle_t - outer.t) * middle_share / (outer_share + middle_share);
}

}  // namespace trama::curve

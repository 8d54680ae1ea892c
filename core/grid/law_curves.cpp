#include "grid/law_curves.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/segment.h"
#include "grid/sides.h"

namespace trama {
namespace {

// Enough to narrow any bracket here to rounding.
constexpr int bisections = 80;
// Beyond it sinh overflows.
constexpr double largest_stretch = 700;
// As fractions of the side: how closely its turning is traced, and how far to either hand a kink's
// turning is spread, so that nodes gather near a kink and not on it.
constexpr double turning_tolerance = 1e-6;
constexpr double kink_reach = 0.02;
// Radians; a side that turns less is straight, and what it has is rounding noise.
constexpr double least_turning = 1e-5;

LawCurve exponential_by(double a) {
  if (std::abs(a) < 1e-100) {
    return [](double t) { return t; };
  }
  // Only negative exponents, which cannot overflow.
  return [a, decay = -std::abs(a)](double t) {
    return (a > 0 ? std::exp(a * (t - 1)) : 1) * std::expm1(decay * t) / std::expm1(decay);
  };
}

/// Vinokur's two-sided stretching (J. Comput. Phys. 50, 1983), solved for the first and last steps
/// themselves instead of the end slopes. In terms of odds s/(1 − s) it is a ratio of two sinh, or
/// of two sines (here, a negative `stretch`) where the ends are coarser than the middle.
LawCurve tanh_between(double first, double last, std::size_t steps) {
  const auto odds = [](double stretch, double t) {
    if (stretch == 0) {
      return t / (1 - t);
    }
    return stretch > 0 ? std::sinh(stretch * t) / std::sinh(stretch * (1 - t))
                       : std::sin(stretch * t) / std::sin(stretch * (1 - t));
  };
  const double at_first = std::sqrt(first / (1 - first));
  const double at_last = std::sqrt(last / (1 - last));
  double low = -std::numbers::pi;
  double high = largest_stretch;
  for (int round = 0; round < bisections; ++round) {
    const double middle = (low + high) / 2;
    (odds(middle, 1 / static_cast<double>(steps)) > at_first * at_last ? low : high) = middle;
  }
  return [=](double t) {
    const double symmetric = odds(high, t);
    return symmetric / (symmetric + at_last / at_first);
  };
}

}  // namespace

LawCurve uniform_curve(const Law& /*law*/, const LawSide& /*on*/) { return exponential_by(0); }

LawCurve exponential_curve(const Law& law, const LawSide& /*on*/) {
  return exponential_by(law.values[0]);
}

LawCurve quadratic_curve(const Law& law, const LawSide& /*on*/) {
  return [x0 = law.values[0], v = law.values[1], slope = law.values[2]](double t) {
    const double reach = t < x0 ? -x0 : 1 - x0;
    const double rise = t < x0 ? -v : 1 - v;
    const double part = (t - x0) / reach;
    return v + slope * (t - x0) + (rise - slope * reach) * part * part;
  };
}

LawCurve geometric_curve(const Law& law, const LawSide& on) {
  return exponential_by(static_cast<double>(on.steps) * std::log(law.values[0]));
}

LawCurve tanh_curve(const Law& law, const LawSide& on) {
  const double length = on.shore.length(on.side);
  if (law.values[0] + law.values[1] >= length) {
    throw Error(message("the two steps of %1 do not fit on side %2, which is %3 long; "
                        "make them shorter",
                        to_string(law), on.side + 1, length)
                    .at(on.shore.point(on.side, length / 2)));
  }
  return tanh_between(law.values[0] / length, law.values[1] / length, on.steps);
}

LawCurve curvature_curve(const Law& law, const LawSide& on) {
  const double weight = law.values[0];
  const double length = on.shore.length(on.side);
  const std::vector<Station> stations = on.shore.stations(on.side, turning_tolerance * length);
  std::vector<double> fractions{0};
  std::vector<double> shares{0};
  for (std::size_t k = 1; k + 1 < stations.size(); ++k) {
    const Station& before = stations[k - 1];
    const Station& here = stations[k];
    const Station& after = stations[k + 1];
    const Point in = here.point - before.point;
    const Point out = after.point - here.point;
    const double reach = kink_reach * length;
    fractions.push_back(std::max(here.length - reach, (before.length + here.length) / 2) / length);
    fractions.push_back(std::min(here.length + reach, (here.length + after.length) / 2) / length);
    const double turned = shares.back();
    shares.push_back(turned);
    shares.push_back(turned + std::abs(turn_between(in, out)));
  }
  const double turning = shares.back();
  if (turning < least_turning) {
    return exponential_by(0);
  }
  fractions.push_back(1);
  shares.push_back(turning);
  for (std::size_t k = 0; k < shares.size(); ++k) {
    shares[k] = (1 - weight) * fractions[k] + weight * shares[k] / turning;
  }
  return [fractions, shares, backwards = runs_clockwise(on.side)](double t) {
    const double share = backwards ? 1 - t : t;
    const auto k = static_cast<std::size_t>(
        std::upper_bound(shares.begin() + 1, shares.end() - 1, share) - shares.begin());
    const double fraction = std::lerp(fractions[k - 1], fractions[k],
                                      (share - shares[k - 1]) / (shares[k] - shares[k - 1]));
    return backwards ? 1 - fraction : fraction;
  };
}

}  // namespace trama

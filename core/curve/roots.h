#pragma once

#include <algorithm>
#include <cmath>

namespace trama::curve {

struct Sample {
  double at = 0;
  double value = 0;
};

/// Where `f` is zero between two samples of opposite sign, by the Illinois rule.
template <typename Function>
double root_between(const Function& f, Sample a, Sample b) {
  constexpr int most_steps = 60;
  constexpr double close_enough = 1e-13;
  const double small = close_enough * std::abs(b.value - a.value);
  for (int step = 0; step < most_steps && std::abs(b.value) > small && a.at != b.at; ++step) {
    const double at = b.at + (a.at - b.at) * b.value / (b.value - a.value);
    const Sample next{at, f(at)};
    if ((next.value < 0) == (b.value < 0)) {
      a.value /= 2;
    } else {
      a = b;
    }
    b = next;
  }
  return b.at;
}

/// The highest of `f` at the ends of `stretches` equal parts of [0, 1].
template <typename Function>
Sample highest_sample(const Function& f, int stretches) {
  Sample best{0, f(0.0)};
  for (int k = 1; k <= stretches; ++k) {
    const double at = static_cast<double>(k) / stretches;
    if (const double value = f(at); value > best.value) {
      best = {at, value};
    }
  }
  return best;
}

/// Climbs from `best` to the peak of `f` in [0, 1] that lies within `reach` of it.
template <typename Function>
Sample peak_near(const Function& f, Sample best, double reach) {
  constexpr int halvings = 14;
  for (int k = 0; k < halvings; ++k) {
    reach /= 2;
    for (const double at : {std::max(best.at - reach, 0.0), std::min(best.at + reach, 1.0)}) {
      if (const double value = f(at); value > best.value) {
        best = {at, value};
      }
    }
  }
  return best;
}

}  // namespace trama::curve

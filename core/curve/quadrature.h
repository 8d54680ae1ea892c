#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace trama::curve {

/// The positive half of the ten-point Gauss-Legendre rule on [-1, 1].
inline constexpr std::array<double, 5> gauss_nodes{0.14887433898163121088, 0.43339539412924719080,
                                                   0.67940956829902440623, 0.86506336668898451073,
                                                   0.97390652851717172008};
inline constexpr std::array<double, 5> gauss_weights{0.29552422471475287017, 0.26926671930999635509,
                                                     0.21908636251598204400, 0.14945134915058059315,
                                                     0.06667134430868813759};

/// Panels are at least 2^-24 wide, so the ends of those within [0, 1] are exact as floats.
inline constexpr int most_halvings = 24;

/// The integral of `f` over [a, b]; exact up to degree 19.
template <typename Function>
auto gauss(const Function& f, double a, double b) {
  const double middle = (a + b) / 2;
  const double half = (b - a) / 2;
  decltype(f(a)) sum{};
  for (std::size_t k = 0; k < gauss_nodes.size(); ++k) {
    const double step = half * gauss_nodes[k];
    sum += gauss_weights[k] * (f(middle - step) + f(middle + step));
  }
  return half * sum;
}

/// Halves [0, 1] into panels until halving one changes its Gauss sum of `f`, which is never
/// negative, by less than about `accuracy` of the whole. Calls `take(from, to, integral)` in order.
template <typename Function, typename Take>
void for_each_panel(const Function& f, double accuracy, const Take& take) {
  const double rough_total = gauss(f, 0, 1);
  const auto halve = [&](const auto& again, double a, double b, double sum, int depth) -> void {
    const double middle = (a + b) / 2;
    const double left = gauss(f, a, middle);
    const double right = gauss(f, middle, b);
    if (depth < most_halvings &&
        std::abs(left + right - sum) > accuracy * (left + right + rough_total)) {
      again(again, a, middle, left, depth + 1);
      again(again, middle, b, right, depth + 1);
    } else {
      take(a, b, left + right);
    }
  };
  halve(halve, 0, 1, rough_total, 0);
}

/// The integral over [0, 1] of an `f` that is never negative, to a relative `accuracy`.
template <typename Function>
double integrate(const Function& f, double accuracy) {
  double sum = 0;
  for_each_panel(f, accuracy, [&](double, double, double part) { sum += part; });
  return sum;
}

}  // namespace trama::curve

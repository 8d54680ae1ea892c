#pragma once

#include <cstddef>
#include <functional>

#include "trama/law.h"

namespace trama {

/// Takes equally spaced t, from 0 to 1, to fractions of a side's length.
using LawCurve = std::function<double(double)>;

/// What a law's curve may depend on, beside its own parameters.
struct LawSide {
  const ArcLength& shore;
  std::size_t side = 0;
  std::size_t steps = 1;
};

// One for each row of the table of laws. The law is valid.
[[nodiscard]] LawCurve uniform_curve(const Law& law, const LawSide& on);
[[nodiscard]] LawCurve exponential_curve(const Law& law, const LawSide& on);
[[nodiscard]] LawCurve quadratic_curve(const Law& law, const LawSide& on);
[[nodiscard]] LawCurve geometric_curve(const Law& law, const LawSide& on);
[[nodiscard]] LawCurve tanh_curve(const Law& law, const LawSide& on);
[[nodiscard]] LawCurve curvature_curve(const Law& law, const LawSide& on);

}  // namespace trama

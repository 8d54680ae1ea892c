#include "io/raster/pixels.h"

#include <algorithm>
#include <cmath>

namespace trama {

long PixelWindow::step_for(double most) const {
  const double count = static_cast<double>(columns()) * static_cast<double>(rows());
  return std::max(1L, static_cast<long>(std::ceil(std::sqrt(count / most))));
}

double Pixels::between(Point place) const {
  const Point inside =
      place - Point{static_cast<double>(window.left), static_cast<double>(window.top)};
  // Water that was cut at the raster's edge lies on it only to within rounding.
  constexpr double slack = 1e-3;
  if (values.empty() ||
      !(inside.x >= -slack && inside.x <= static_cast<double>(window.columns()) + slack &&
        inside.y >= -slack && inside.y <= static_cast<double>(window.rows()) + slack)) {
    return std::nan("");
  }
  const Point scaled = inside / static_cast<double>(step) - Point{0.5, 0.5};
  const Point first{std::floor(scaled.x), std::floor(scaled.y)};
  const Point share = scaled - first;
  const auto value_at = [&](long right, long down) -> double {
    return at(std::clamp(static_cast<long>(first.x) + right, 0L, columns - 1),
              std::clamp(static_cast<long>(first.y) + down, 0L, rows - 1));
  };
  if (std::isnan(value_at(share.x < 0.5 ? 0 : 1, share.y < 0.5 ? 0 : 1))) {
    return std::nan("");
  }
  double sum = 0;
  double weights = 0;
  for (const long down : {0, 1}) {
    for (const long right : {0, 1}) {
      if (const double value = value_at(right, down); !std::isnan(value)) {
        const double weight =
            (right == 1 ? share.x : 1 - share.x) * (down == 1 ? share.y : 1 - share.y);
        sum += weight * value;
        weights += weight;
      }
    }
  }
  return sum / weights;
}

}  // namespace trama

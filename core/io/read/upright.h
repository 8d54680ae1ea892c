#pragma once

#include <array>
#include <cmath>

#include "trama/error.h"
#include "trama/point.h"

namespace trama {

/// The pair of axes that Trama takes as its x and y.
enum class AxisPair { xy, xz, yz };

[[nodiscard]] constexpr Point seen_in(AxisPair axes, double x, double y, double z) {
  return {axes == AxisPair::yz ? y : x, axes == AxisPair::xy ? y : z};
}

/// How far points reach along each axis of space.
class SpaceExtent {
 public:
  /// Passes over a coordinate that is not finite.
  void add(double x, double y, double z);
  [[nodiscard]] double range(std::size_t axis) const;
  /// Whether the coordinate is constant but for rounding.
  [[nodiscard]] bool is_flat(std::size_t axis) const;
  /// x and y, unless the points stand upright in another coordinate plane.
  [[nodiscard]] AxisPair axes() const;

 private:
  std::array<double, 3> low_{HUGE_VAL, HUGE_VAL, HUGE_VAL};
  std::array<double, 3> high_{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
};

/// Says so if an outline was taken from `axes` other than x and y.
void warn_if_upright(AxisPair axes, Warnings& warnings);

}  // namespace trama

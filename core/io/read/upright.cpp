#include "io/read/upright.h"

#include <algorithm>

namespace trama {

void SpaceExtent::add(double x, double y, double z) {
  const std::array point{x, y, z};
  for (std::size_t axis = 0; axis < point.size(); ++axis) {
    if (std::isfinite(point[axis])) {
      low_[axis] = std::min(low_[axis], point[axis]);
      high_[axis] = std::max(high_[axis], point[axis]);
    }
  }
}

double SpaceExtent::range(std::size_t axis) const {
  return std::max(0.0, high_[axis] - low_[axis]);
}

bool SpaceExtent::is_flat(std::size_t axis) const {
  // Of the largest range: what single precision leaves of a constant.
  constexpr double flatness = 1e-6;
  return range(axis) <= flatness * std::max({range(0), range(1), range(2)});
}

AxisPair SpaceExtent::axes() const {
  // Beside heights in metres, a pond's longitude and latitude may both seem flat.
  if (is_flat(2) || is_flat(0) == is_flat(1) ||
      std::min(range(0), range(1)) > 1e-3 * std::max(range(0), range(1))) {
    return AxisPair::xy;
  }
  return is_flat(1) ? AxisPair::xz : AxisPair::yz;
}

void warn_if_upright(AxisPair axes, Warnings& warnings) {
  if (axes == AxisPair::xz) {
    warnings.push_back(message("the outline lies in the x-z plane; its z is taken as y"));
  } else if (axes == AxisPair::yz) {
    warnings.push_back(
        message("the outline lies in the y-z plane; its y and z are taken as x and y"));
  }
}

}  // namespace trama

#include "curve/valid.h"

#include <algorithm>

namespace trama::curve {
namespace {

bool has_a_finite_square(Point point) { return std::isfinite(dot(point, point)); }

}  // namespace

void require_valid(const Contour& contour) {
  const std::size_t count = contour.vertices.size();
  const auto& corners = contour.corners;
  if (corners[0] != 0 || corners[1] == 0 || corners[2] <= corners[1] || corners[3] <= corners[2] ||
      corners[3] >= count) {
    throw Error(
        message("the contour needs four different corners in order, from its first vertex"));
  }
  for (const std::size_t size : {contour.places.size(), contour.tangents.size()}) {
    if (size != 0 && size != count) {
      throw Error(message("the contour has %1 vertices, but %2 places and %3 tangents", count,
                          contour.places.size(), contour.tangents.size()));
    }
  }
  for (std::size_t k = 0; k < count; ++k) {
    if (!has_a_finite_square(contour.vertices[k]) ||
        (!contour.tangents.empty() && !has_a_finite_square(contour.tangents[k])) ||
        (!contour.places.empty() &&
         !(contour.places[k] >= 0 && std::isfinite(contour.places[k])))) {
      throw Error(message("vertex %1 of the contour has a number that cannot be used", k + 1));
    }
  }
}

void require_valid(const Spline& spline) {
  const auto is_usable = [](const Arc& arc) {
    return std::ranges::all_of(arc.points, has_a_finite_square) && std::isfinite(arc.weight);
  };
  if (std::ranges::all_of(spline.sides, [](const auto& arcs) { return arcs.empty(); })) {
    throw Error(message("there is no curve to measure"));
  }
  for (std::size_t side = 0; side < spline.sides.size(); ++side) {
    if (!std::ranges::all_of(spline.sides[side], is_usable)) {
      throw Error(
          message("side %1 of the curve has no length that can be measured; choose other "
                  "corners",
                  side + 1));
    }
  }
}

}  // namespace trama::curve

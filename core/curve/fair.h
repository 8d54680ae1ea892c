#pragma once

#include <vector>

#include "trama/spline.h"

namespace trama::curve {

/// A point with the curve's derivative by chord length there; a unit vector for the fair spline.
struct HermitePoint {
  Point point{};
  Point tangent{};
};

/// The weight of length against bending that makes circles fair, for a chord of length 1 whose
/// tangents make the angles `alpha` and `gamma` with it.
[[nodiscard]] double circle_lambda(double alpha, double gamma);

/// The weight that minimises bending energy plus `lambda` times length, on that same triangle.
[[nodiscard]] double fair_weight(double alpha, double gamma, double lambda);

/// Appends the fair conic between two points; a segment if both tangents lie along the chord; or,
/// if one conic cannot do it, conics through a point put in between.
void append_fair_arcs(const HermitePoint& from, const HermitePoint& to, double lambda_scale,
                      std::vector<Arc>& arcs);

}  // namespace trama::curve

#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "trama/point.h"

namespace trama {

/// The polyline for one of Gmsh's curves: Line, Spline, BSpline, Bezier, Circle or Ellipse, with
/// the points that its statement lists. Nothing if those make no such curve.
[[nodiscard]] std::optional<std::vector<Point>> trace_geo_curve(std::string_view kind,
                                                                std::vector<Point> points);

}  // namespace trama

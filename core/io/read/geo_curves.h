#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "io/read/strokes.h"
#include "trama/point.h"

namespace trama {

/// The polyline for one of Gmsh's curves: Line, Spline, BSpline, Bezier, Circle or Ellipse, with
/// the points that its statement lists. Nothing if those make no such curve.
[[nodiscard]] std::optional<std::vector<Point>> trace_geo_curve(std::string_view kind,
                                                                std::vector<Point> points);

/// The closed lines that a loop's curves make. None if some are left over.
[[nodiscard]] std::vector<Ring> rings_of_loop(const std::vector<Stroke>& strokes);

}  // namespace trama

#pragma once

#include <cstddef>
#include <vector>

#include "trama/spline.h"

namespace trama::curve {

/// A vertex that a spline passes through, with its tangents there.
struct Node {
  std::size_t index = 0;  ///< Among the contour's vertices.
  Point point{};
  Point in{};
  Point out{};  ///< The same as `in`, unless the node is sharp.
  bool sharp = false;
  bool given = false;  ///< Whether the outline gave the tangent.
};

/// The contour's vertices, but for corners that were put on an edge, with the tangents of the fair
/// or the cubic spline. Those where the contour touches itself are sharp, so slits stay closed.
[[nodiscard]] std::vector<Node> interpolation_nodes(const Contour& contour,
                                                    const SplineOptions& options,
                                                    const Progress& progress);

/// Sets the derivatives of the C2 spline over chord lengths, with no curvature at sharp nodes.
void set_cubic_tangents(std::vector<Node>& nodes);

/// The fair or the cubic spline through the contour's vertices.
[[nodiscard]] Spline interpolate(const Contour& contour, const SplineOptions& options,
                                 const Progress& progress);

}  // namespace trama::curve

#pragma once

#include <cmath>
#include <cstddef>

#include "curve/arcs.h"
#include "trama/spline.h"

namespace trama::curve {

/// The outline's number for vertex `k` of the contour, unless that was put on an edge.
inline VertexNumber outline_vertex(const Contour& contour, std::size_t k) {
  if (contour.places.empty()) {
    return k;
  }
  const double place = contour.places[k];
  return place == std::floor(place) ? VertexNumber(static_cast<std::size_t>(place)) : std::nullopt;
}

inline bool is_corner(const Contour& contour, std::size_t k) {
  return std::find(contour.corners.begin(), contour.corners.end(), k) != contour.corners.end();
}

inline bool is_marked_sharp(const Contour& contour, const SplineOptions& options, std::size_t k) {
  const VertexNumber vertex = outline_vertex(contour, k);
  return vertex && options.sharp_vertices.contains(*vertex);
}

/// Whether the options keep vertex `k` sharp, by name or as a corner of the grid.
inline bool stays_sharp(const Contour& contour, const SplineOptions& options, std::size_t k) {
  return (!options.round_corners && is_corner(contour, k)) || is_marked_sharp(contour, options, k);
}

/// The weight that the options give to vertex `k` in place of the rule's.
inline std::optional<double> given_weight(const Contour& contour, const SplineOptions& options,
                                          std::size_t k) {
  const VertexNumber vertex = outline_vertex(contour, k);
  const auto found = vertex ? options.vertex_weights.find(*vertex) : options.vertex_weights.end();
  return found == options.vertex_weights.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace trama::curve

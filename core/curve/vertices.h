#pragma once

#include <cmath>
#include <cstddef>

#include "curve/arcs.h"
#include "trama/spline.h"

namespace trama::curve {

inline std::size_t after(std::size_t k, std::size_t count) { return k + 1 == count ? 0 : k + 1; }
inline std::size_t before(std::size_t k, std::size_t count) { return (k == 0 ? count : k) - 1; }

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

/// Whether the options keep vertex `k` sharp.
inline bool stays_sharp(const Contour& contour, const SplineOptions& options, std::size_t k) {
  const VertexNumber vertex = outline_vertex(contour, k);
  return (!options.round_corners && is_corner(contour, k)) ||
         (vertex && options.sharp_vertices.contains(*vertex));
}

/// The weight that the options give to vertex `k` in place of the rule's.
inline std::optional<double> given_weight(const Contour& contour, const SplineOptions& options,
                                          std::size_t k) {
  const VertexNumber vertex = outline_vertex(contour, k);
  const auto found = vertex ? options.vertex_weights.find(*vertex) : options.vertex_weights.end();
  return found == options.vertex_weights.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace trama::curve

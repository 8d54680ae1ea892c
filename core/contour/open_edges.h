#pragma once

#include <span>
#include <vector>

#include "trama/spline.h"

namespace trama {

/// For each vertex of `ring`, whether it is one of an open edge. Those are never moved or dropped.
[[nodiscard]] std::vector<bool> on_open_edges(const Ring& ring, std::span<const OpenEdge> edges);

/// `options` with those vertices of `contour` sharp, so that the edges stay as they were cut.
[[nodiscard]] SplineOptions keeping_open_edges(SplineOptions options, const Contour& contour,
                                               std::span<const OpenEdge> edges);

}  // namespace trama

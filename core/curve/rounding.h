#pragma once

#include <vector>

#include "trama/spline.h"

namespace trama::curve {

/// How one vertex is rounded: the fractions of its two edges that its arc takes, and the weight.
struct Rounding {
  double in = 0;
  double out = 0;
  double weight = 1;

  [[nodiscard]] bool has_arc() const { return in > 0; }
};

/// Shrinks each arc that would sweep over another vertex of `ring`, which is the only way for the
/// rounded curve to cross itself. Vertices where the ring touches itself lose their arcs.
void keep_arcs_clear(const Ring& ring, std::vector<Rounding>& roundings, const Progress& progress);

/// The conic method and, with no arcs at all, the polygon itself.
[[nodiscard]] Spline round_vertices(const Contour& contour, const SplineOptions& options,
                                    const Progress& progress);

}  // namespace trama::curve

#pragma once

#include "trama/optimize.h"

namespace trama {

/// A ring taken through the pipeline as far as its shore.
struct Region {
  Contour contour;
  ArcLength shore;

  explicit Region(const Ring& ring, std::optional<CornerPlaces> corners = {},
                  Smoothing method = Smoothing::conic)
      : contour(make_contour({ring}, {corners})),
        shore(reparametrize(smooth(contour, {.method = method}))) {}

  [[nodiscard]] Grid tfi(const GridOptions& size) const {
    return transfinite(place_nodes(shore, size));
  }
  [[nodiscard]] Grid mesh(const GridOptions& size, const OptimizeOptions& options = {}) const {
    return optimize(tfi(size), shore, options);
  }
  /// Against the smoothed curve, which is what the optimiser follows.
  [[nodiscard]] double misfit_of(const Grid& grid) const {
    Ring curve;
    for (const std::vector<Arc>& side : shore.spline().sides) {
      const std::vector<Point> points = flatten(side, 1e-4);
      curve.insert(curve.end(), points.begin(), points.end() - 1);
    }
    return misfit(curve, boundary_ring(grid));
  }
};

}  // namespace trama

#pragma once

#include <complex>
#include <span>

#include "layout/lattice/water.h"
#include "trama/contour.h"

namespace trama::orthogonal {

/// A conformal map of the plane, whose lines are straight, or else rays and arcs as on a conic map.
class Chart {
 public:
  /// Straight lines, turned the way most of the shore runs when it is seen in steps of `step`.
  [[nodiscard]] static Chart along_shore(const Water& water, double step);
  /// Lines that follow the edges of a box, be they straight or parallels and meridians.
  [[nodiscard]] static Chart along_edges(const Water& water, std::span<const OpenEdge> edges);

  [[nodiscard]] Point to_chart(Point point) const;
  [[nodiscard]] Point to_plane(Point point) const;

 private:
  using Complex = std::complex<double>;

  Chart(const Water& water, double angle);

  // A chart's point w lies at centre + (exp(bend · turn · w) − 1) / bend.
  Complex centre_, turn_, bend_;
  double radius_ = 0;
};

}  // namespace trama::orthogonal

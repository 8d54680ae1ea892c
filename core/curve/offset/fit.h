#pragma once

#include <vector>

#include "curve/offset/trim.h"

namespace trama::curve {

/// The trimmed offset as a polygon: the raw chords of `border` without the hairs that their error
/// leaves, and with their ends put on the true offset at `distance`.
[[nodiscard]] std::vector<Chord> offset_polygon(const OffsetSource& source,
                                                const std::vector<Chord>& raw, const Border& border,
                                                double distance, double error);

/// A closed chain of arcs, and for each the sweep that it is the offset of.
struct FittedOffset {
  std::vector<Arc> arcs;
  std::vector<std::size_t> sweeps;
};

/// Replaces runs of the polygon's chords with arcs within `tolerance` of the offset that do not
/// cross each other. They are in the spline's own coordinates again.
[[nodiscard]] FittedOffset fit_offset(const OffsetSource& source, const std::vector<Chord>& polygon,
                                      double distance, double tolerance, Approximation method,
                                      const Progress& progress);

}  // namespace trama::curve

#pragma once

#include "trama/spline.h"

namespace trama::curve {

/// The curve at the distance `options.offset` from `spline`, without its loops, and with the
/// corners carried over. Throws `Error`, with the largest offset that would do, if the region would
/// vanish or fall apart.
[[nodiscard]] Spline offset_spline(const Spline& spline, const SplineOptions& options,
                                   const Progress& progress);

}  // namespace trama::curve

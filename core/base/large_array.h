#pragma once

#include <vector>

#include "trama/point.h"
#include "trama/progress.h"

namespace trama {

/// `count` points at the origin. For millions, the first touch of new memory costs more than
/// filling it, so that is done in large pages, on every thread, and can be cancelled.
[[nodiscard]] std::vector<Point> zeroed_points(std::size_t count, const Progress& progress = {});

}  // namespace trama

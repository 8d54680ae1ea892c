#pragma once

#include "optimize/patch.h"

namespace trama {

/// The nodes that must move if the boundary is to reach its anchors, and those of folded cells.
[[nodiscard]] Selection boundary_band(const Level& level, const Track& track);

}  // namespace trama

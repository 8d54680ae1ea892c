#pragma once

#include "trama/grid.h"

namespace trama {

/// `from` with its nodes moved `share` of the way to those of `to`, but fading to not at all near
/// the wet cells whose corner would then be worse than `least_sine`.
[[nodiscard]] Grid part_way(const Grid& from, const Grid& to, double share, double least_sine);

}  // namespace trama

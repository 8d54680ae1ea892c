#pragma once

#include "optimize/sweep.h"

namespace trama::lattice {

/// Opens the folded and the nearly flat among `cells`, moving only nodes near them, the rim's too.
/// False if some stay folded.
[[nodiscard]] bool unfold(Grid& grid, std::span<const NodeSpan> cells,
                          std::span<const float> over_sizes, const Progress& progress);

}  // namespace trama::lattice

#pragma once

#include "layout/lattice/extract.h"

namespace trama::lattice {

/// Unfolds and relaxes the draft's cells, and brings its rim onto `shores`.
/// False if a cell stays folded, or the rim crossed.
[[nodiscard]] bool fit(Draft& draft, const std::vector<Shore>& shores, const CellSizes& sizes,
                       const Progress& progress);

}  // namespace trama::lattice

#pragma once

#include <optional>

#include "layout/lattice/water.h"
#include "trama/grid.h"

namespace trama {

/// The wet cells of one array, all convex and in one body, whose rim turns corners and lies on the
/// rings of `water`. Dry nodes carry the nearest cell on. None where the water's arms cannot be
/// kept apart in one array, as in a spiral. `left_out` is told what was too small to keep.
[[nodiscard]] std::optional<Grid> fitted_lattice(const Water& water, const CellSizes& sizes,
                                                 const Progress& progress = {},
                                                 Warnings* left_out = nullptr);

}  // namespace trama

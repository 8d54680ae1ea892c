#pragma once

#include <cstddef>
#include <vector>

#include "trama/grid.h"

namespace trama {

/// For each cell, the wet cell that is the fewest steps away. There must be one.
[[nodiscard]] std::vector<std::size_t> nearest_wet_cells(const Grid& grid);

/// Whether the dry nodes make convex cells, as on an island in one block. Those of a lattice may
/// lie anywhere.
[[nodiscard]] bool has_sound_land(const Grid& grid);

/// Places each dry node by carrying on the lines of the nearest wet cell.
void continue_over_land(Grid& grid);

}  // namespace trama

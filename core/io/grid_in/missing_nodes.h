#pragma once

#include <vector>

#include "trama/grid.h"

namespace trama {

/// Masks the cells around the `missing` nodes, and places those nodes so that the grid's lines
/// carry on as straight as they can, with a warning. Throws `Error` if no whole cell is left.
void fill_missing_nodes(Grid& grid, const std::vector<bool>& missing, Warnings& warnings);

}  // namespace trama

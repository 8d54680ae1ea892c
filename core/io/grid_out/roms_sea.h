#pragma once

#include "grid/rectangles.h"
#include "io/grid_out/roms_cells.h"

namespace trama {

/// ROMS opens only the sides of its array, so this carries each open boundary's water straight on
/// through the outer ring. `cells` are `box` of the mesh within that ring. The new water is no
/// steeper than the mesh's own bed.
void open_to_the_sea(RomsCells& cells, const GridExport& job, Rectangle box);

}  // namespace trama

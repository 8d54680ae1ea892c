#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "layout/orthogonal/shore_index.h"
#include "trama/mesh.h"

namespace trama {

struct WetCells {
  std::size_t count = 0;
  double area = 0;
  double misfit = 0;  ///< The area under only one of the wet cells and the water, over the water's.
  /// The least and the greatest indices of the cells with any water, be they wet or not.
  CellIndex first{}, last{};
};

/// Sets the mask of `grid`. A cell is wet if water covers half of it, with a small vote from its
/// neighbours as the mask has them. The wet cells are one body, and no two meet only at a node.
/// Straits stay open and thin land closed, however much narrower than a cell they are.
///
/// Cells that are not convex and counter-clockwise, or have a node that is not finite, are dry.
/// So are those flagged in `barred`, if it is not empty. None is wet only if the water misses all
/// the others.
WetCells choose_wet_cells(Grid& grid, const ShoreIndex& shore,
                          std::span<const std::uint8_t> barred = {});

}  // namespace trama

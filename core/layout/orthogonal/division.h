#pragma once

#include "layout/orthogonal/net.h"
#include "layout/orthogonal/wet_cells.h"

namespace trama::orthogonal {

/// Cuts each cell in four, and drops the rows and columns that are far from any water.
[[nodiscard]] Net halved(const Net& net, const WetCells& wet);

struct Division {
  double cells = 0;          ///< How many the wet cells should become.
  bool counts_bands = true;  ///< If not, the refinements' cells come on top.
  bool keeps_rim = true;     ///< The lines with much of the rim stay, for small jumps in size.
};

/// Draws new lines between those of `net`. Each refinement gets a band of narrow columns and one of
/// narrow rows.
[[nodiscard]] Net divided(const Net& net, const WetCells& wet,
                          const std::vector<Refinement>& refinements, const Division& division);

}  // namespace trama::orthogonal

#pragma once

#include <span>

#include "bed/bed_cells.h"

namespace trama {

/// ROMS's rx0: the largest |a − b| / (a + b) of two neighbours' depths, which are above 0.
[[nodiscard]] double slope_factor(const BedCells& cells, std::span<const double> depths);

/// Moves water between neighbours until the slope factor is at most `rx0`, after Mellor, Ezer and
/// Oey. The volume stays, and no depth leaves the range that they had.
void limit_slope(const BedCells& cells, std::span<const double> areas, std::span<double> depths,
                 double rx0, const Progress& progress = {});

}  // namespace trama

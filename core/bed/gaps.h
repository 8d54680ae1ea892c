#pragma once

#include <vector>

#include "bed/bed_cells.h"

namespace trama {

/// Replaces the NaNs among `depths` with a smooth surface through the depths around them, and warns
/// of that. Throws `Error` if there are too many, or they lie too far from any depth.
void fill_gaps(const BedCells& cells, std::vector<double>& depths, Warnings& warnings);

}  // namespace trama

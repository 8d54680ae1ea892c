#pragma once

#include <array>
#include <cstddef>

#include "trama/point.h"
#include "trama/progress.h"

namespace trama {

/// The grid corners that suit a clean counter-clockwise ring, as places: 2.5 is halfway from vertex
/// 2 to vertex 3. They run counter-clockwise, with the long way of the region along the first side.
/// Position, scale, rotation and first vertex do not change the four.
[[nodiscard]] std::array<double, 4> choose_corners(const Ring& ring, const Progress& progress = {});

/// The ratio of cells along the first side to cells along the second that suits `ring`, whose
/// `corners` are rising vertex indices, the first 0.
[[nodiscard]] double natural_proportion(const Ring& ring, const std::array<std::size_t, 4>& corners,
                                        std::size_t cells);

}  // namespace trama

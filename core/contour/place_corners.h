#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "contour/bent_edges.h"
#include "contour/contour_of.h"
#include "contour/draft.h"

namespace trama {

/// Puts the corners on a repaired draft, with a new vertex for each that falls between two, and
/// starts the draft at the first. Returns their rising indices.
[[nodiscard]] std::array<std::size_t, 4> place_corners(Draft& draft, const BentRing& bent,
                                                       const std::optional<CornerPlaces>& wanted,
                                                       CornerChooser choose,
                                                       const Progress& progress);

}  // namespace trama

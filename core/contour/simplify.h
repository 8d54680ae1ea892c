#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "contour/draft.h"
#include "trama/contour.h"

namespace trama {

/// Drops the vertices that the shore and the islands can do without if they may stray by
/// `tolerance`. Corners, slits and open edges stay, and nothing comes to cross.
void simplify(Draft& draft, std::array<std::size_t, 4>& corners, std::vector<Ring>& islands,
              std::span<const OpenEdge> open_edges, double tolerance);

}  // namespace trama

#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "contour/draft.h"

namespace trama {

/// Drops the vertices that the shore and the islands can do without if they may stray by
/// `tolerance`. Corners and slits stay, and nothing comes to cross.
void simplify(Draft& draft, std::array<std::size_t, 4>& corners, std::vector<Ring>& islands,
              double tolerance);

}  // namespace trama

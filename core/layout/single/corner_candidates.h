#pragma once

#include <array>
#include <vector>

#include "layout/triangulation.h"

namespace trama {

using CornerSet = std::array<std::size_t, 4>;

/// Up to `count` unlike sets of rising rim indices, the most promising first. A set promises much
/// if its `penalties`, one for each rim vertex, are small, and the conformal map that turns it into
/// a rectangle's corners changes sizes little.
[[nodiscard]] std::vector<CornerSet> promising_corners(const Triangulation& mesh,
                                                       const std::vector<double>& penalties,
                                                       std::size_t count);

}  // namespace trama

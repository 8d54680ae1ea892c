#pragma once

#include <optional>

#include "trama/grid.h"

namespace trama {

/// Even cells are far larger than a side that wraps round a small body, and would pull it out of
/// shape. If `grid` has such a side without a law, this is a start with the laws that it needs:
/// one that holds its nodes on the body, and one by which cells grow with their distance from it.
[[nodiscard]] std::optional<Grid> start_round_a_small_body(const Grid& grid,
                                                           const ArcLength& shore);

}  // namespace trama

#pragma once

#include <cstdint>
#include <vector>

#include "layout/orthogonal/net.h"

namespace trama::orthogonal {

/// What Delft3D and ROMS ask of every wet cell.
struct ModelLimits {
  double cosine = 0.02;  ///< Between the lines, at cell centres and at nodes among four wet cells.
  double growth = 1.2;
  double aspect = 3;
};

/// Flags the wet cells that are past a limit or not convex, but for those known to be `sound`.
[[nodiscard]] std::vector<std::uint8_t> cells_past(const Grid& grid, const ModelLimits& limits,
                                                   const std::vector<std::uint8_t>& sound = {});

/// Flags the dry cells that are folded, or on their way to it, unless they are `ignored`.
[[nodiscard]] std::vector<std::uint8_t> pinched_dry_cells(const Net& net,
                                                          const std::vector<std::uint8_t>& ignored);

/// One cell from each place where the rim crosses itself. If there is none, convex wet cells cover
/// no ground twice.
[[nodiscard]] std::vector<CellIndex> overlapping_cells(const Grid& grid);

}  // namespace trama::orthogonal

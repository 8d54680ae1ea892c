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

/// Flags the wet cells that are past a limit or not convex.
[[nodiscard]] std::vector<std::uint8_t> cells_past(const Grid& grid, const ModelLimits& limits);

/// Flags the dry cells that are folded, or on their way to it.
[[nodiscard]] std::vector<std::uint8_t> pinched_dry_cells(const Net& net);

/// Whether wet cells that are all convex cover some ground twice.
[[nodiscard]] bool overlaps_itself(const Grid& grid);

}  // namespace trama::orthogonal

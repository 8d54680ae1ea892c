#pragma once

#include "layout/lattice/sides.h"
#include "trama/grid.h"

namespace trama::lattice {

/// A lattice whose rim knows the shores that it should lie on.
struct Draft {
  Grid grid{};
  /// For each shore, its nodes in order, and their rising places on it.
  std::vector<std::vector<std::size_t>> rim_nodes{};
  std::vector<std::vector<double>> places{};
};

/// The number of cells within sides at `levels`.
[[nodiscard]] double cells_within(const Sides& sides, const std::vector<int>& levels);

/// Reads the map that gave `image` backwards at each node. Cells may be folded, and dry nodes are
/// not set. None if the sides do not bound one body.
[[nodiscard]] std::optional<Draft> extract(const CleanWater& water, const Sheet& sheet,
                                           const Sides& sides, const std::vector<int>& levels,
                                           const std::vector<Point>& image,
                                           const Progress& progress);

/// Gives each node of no wet cell the place that the nearest wet cell would, if it went on.
void carry_over_land(Grid& grid);

}  // namespace trama::lattice

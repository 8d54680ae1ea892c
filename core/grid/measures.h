#pragma once

#include <vector>

#include "trama/mesh.h"

namespace trama {

/// Two nodes closer than this share of their edges are one node of a cut, which a file has rounded.
inline constexpr double most_gap_in_a_joint = 1e-3;

/// The outline of a grid's wet cells, which lie on its left.
struct WetRim {
  std::vector<std::vector<CellEdge>> loops{};
  std::vector<Ring> rings{};  ///< One for each loop.

  explicit WetRim(const Grid& grid);
};

/// For a valid grid whose rim is at hand.
[[nodiscard]] Quality measure_quality(const Grid& grid, const WetRim& rim, double alpha);

/// The wet cells that `Quality::non_convex_cells` counts, by rows.
[[nodiscard]] std::vector<CellIndex> find_non_convex_cells(const Grid& grid, double alpha);

/// The quality of two sets of cells together, but for the count of pieces, which is the larger.
[[nodiscard]] Quality combined(const Quality& a, const Quality& b);

}  // namespace trama

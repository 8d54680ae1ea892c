#pragma once

#include <cstddef>
#include <vector>

#include "trama/layout.h"

namespace trama {

/// One body of water, on the left of each of its rings: the shore first, then the islands.
struct Water {
  std::vector<Ring> rings{};

  [[nodiscard]] double area() const;
};

/// How large the cells should be, in the water's plane.
struct CellSizes {
  double size = 1;  ///< Away from refinements.
  std::vector<Refinement> refinements{};
  double cells = 0;  ///< How many cells of these sizes the water holds.

  [[nodiscard]] double at(Point point) const;
  /// Every cell `factor` times as wide.
  [[nodiscard]] CellSizes coarsened(double factor) const;

  /// By how much a cell outgrows its neighbour on the way out of a refinement.
  double grading = 0.08;
  bool is_by_count = false;  ///< Whether `cells` was asked for, not `size`.
};

/// The sizes for `size` if that is not 0, and else for `cells` cells.
[[nodiscard]] CellSizes cell_sizes(const Water& water, std::size_t cells, double size,
                                   std::vector<Refinement> refinements);

}  // namespace trama

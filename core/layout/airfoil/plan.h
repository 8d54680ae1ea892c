#pragma once

#include <cstddef>
#include <vector>

#include "layout/airfoil/spacing.h"
#include "trama/grid.h"
#include "trama/layout.h"

namespace trama::airfoil {

/// How a grid's cells are shared out. Lengths are in chords.
struct Plan {
  std::size_t wall_cells = 0;
  std::size_t wake_cells = 0;  ///< Along each bank of a C-grid's cut; 0 for an O-grid.
  std::size_t layers = 0;
  double first_cell = 0;
  double far_field = 0;
  Warnings warnings{};
};

/// The height that `options` give, or that y+ has on a turbulent flat plate.
[[nodiscard]] double first_cell_height(const AirfoilOptions& options);

/// Throws `UsageError` for a size that cannot go round a body, or a first cell that does not fit.
[[nodiscard]] Plan make_plan(const std::vector<Station>& stations, bool has_wake,
                             const GridOptions& size, const AirfoilOptions& options);

}  // namespace trama::airfoil

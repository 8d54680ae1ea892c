#pragma once

#include "layout/lattice/water.h"
#include "trama/project.h"

namespace trama {

/// For layouts that have no size of their own.
inline constexpr std::size_t usual_cells = 5000;

[[nodiscard]] constexpr bool is_lattice(Layout layout) {
  return layout == Layout::lattice || layout == Layout::orthogonal;
}

/// The project's contour. A lattice has no use for the four corners, so they are not searched for.
[[nodiscard]] Contour contour_of(const Project& project, const Progress& progress);

/// The mesh of a lattice layout, not yet assessed, and the water that it was fitted to.
[[nodiscard]] std::pair<Mesh, Water> mesh_lattice(const Project& project, Layout layout,
                                                  const Contour& contour, const Progress& progress);

}  // namespace trama

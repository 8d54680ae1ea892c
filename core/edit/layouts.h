#pragma once

#include "layout/airfoil/airfoil_mesh.h"
#include "project/lattices.h"
#include "trama/project.h"

namespace trama::edit {

/// Whether two layouts take the same options.
[[nodiscard]] constexpr bool are_akin(Layout one, Layout other) {
  return one == other || (is_lattice(one) && is_lattice(other)) ||
         (goes_round_a_body(one) && goes_round_a_body(other));
}

/// Gives a newly opened or drawn outline the options that lead to a good grid.
void set_first_options(Project& project);

/// Changes the layout, and puts back to their defaults the options that it cannot honour. Those
/// that only it has come from `earlier`, a project that had such a layout, unless that is null.
void set_layout(Project& project, Layout layout, const Project* earlier = nullptr);

/// The area inside the shore and outside the islands.
[[nodiscard]] double water_area(const Outline& outline);

// The size of the grid in either measure. One that is not set follows from the water's area.

[[nodiscard]] double wanted_cells(const Project& project);
[[nodiscard]] double wanted_cell_size(const Project& project);
void set_cells(Project& project, std::size_t cells);
/// Only a lattice keeps the size itself. Another layout gets the number of cells that it makes.
void set_cell_size(Project& project, double size);

}  // namespace trama::edit

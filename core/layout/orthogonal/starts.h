#pragma once

#include "layout/lattice/water.h"
#include "layout/orthogonal/net.h"

namespace trama::orthogonal {

/// The direction, up to quarter turns, in which most of the shore runs when seen in steps of
/// `step`.
[[nodiscard]] Point main_direction(const Water& water, double step);

/// Near squares of about `size` over the water and round it, with rows along the unit vector
/// `along`. The water's outermost points lie on lines. All cells are dry.
[[nodiscard]] Net squares_over(const Water& water, double size, Point along);

/// A fitted lattice whose lines go on over the land, and round the array. Only the nodes of its wet
/// cells are read.
[[nodiscard]] Net carried_over_land(const Grid& lattice, double size);

}  // namespace trama::orthogonal

#pragma once

#include "layout/orthogonal/chart.h"
#include "layout/orthogonal/net.h"

namespace trama::orthogonal {

/// Near squares of about `size` on `chart`, over the water and round it. The water's outermost
/// points lie on lines. All cells are dry.
[[nodiscard]] Net squares_over(const Water& water, double size, const Chart& chart);

/// A fitted lattice whose lines go on over the land, and round the array. Only the nodes of its wet
/// cells are read.
[[nodiscard]] Net carried_over_land(const Grid& lattice, double size);

}  // namespace trama::orthogonal

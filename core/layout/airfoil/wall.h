#pragma once

#include <cstddef>

#include "layout/airfoil/spacing.h"

namespace trama::airfoil {

/// `cells` nodes on `surface`, from the cut on, with one on each corner if there are enough.
[[nodiscard]] Ring wall_nodes(const Surface& surface, const std::vector<Station>& stations,
                              std::size_t cells);

}  // namespace trama::airfoil

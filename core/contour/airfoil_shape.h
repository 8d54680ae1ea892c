#pragma once

#include "trama/point.h"

namespace trama {

/// Whether x falls along one part of `ring` and rises along the rest, apart from small slips.
[[nodiscard]] bool has_two_surfaces(const Ring& ring);

/// Whether `ring` is an airfoil by its looks alone: it lies along x near the origin, is slender,
/// and tapers from a nose on the left to a tail on the right.
[[nodiscard]] bool has_airfoil_shape(const Ring& ring);

}  // namespace trama

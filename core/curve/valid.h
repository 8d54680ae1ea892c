#pragma once

#include "trama/spline.h"

// A caller may fill these structs by hand, so each public function that takes one checks it first.

namespace trama::curve {

/// Throws `Error` unless its numbers are usable, its lists match and its corners are in order.
void require_valid(const Contour& contour);

/// Throws `Error` unless it has arcs, and their numbers are usable. A side may have none.
void require_valid(const Spline& spline);

}  // namespace trama::curve

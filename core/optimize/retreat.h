#pragma once

#include <map>

#include "base/crossings.h"

// Where land or water is thinner than the sag of a boundary edge, the edges of its shores cross.

namespace trama {

/// How far vertices of a counter-clockwise ring should go so that its `crossings` come undone.
[[nodiscard]] std::map<std::size_t, Point> retreats(const Ring& ring,
                                                    const std::vector<Crossing>& crossings);

/// `ring` after retreating until it no longer crosses itself, or as near to that as it came.
[[nodiscard]] Ring uncrossed(Ring ring);

}  // namespace trama

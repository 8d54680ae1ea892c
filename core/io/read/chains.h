#pragma once

#include <cstddef>
#include <vector>

#include "io/read/drawing.h"
#include "io/read/gaps.h"

namespace trama {

/// Adds a loose shape to `drawing` for each chain that is closed or can be, in the file's order.
/// Ends that nearly meet are joined. What stays open is closed straight, as two banks are into a
/// channel, if the drawing has nothing closed but what lies within it.
/// Returns the number of strokes that were used.
std::size_t add_chains(std::vector<Chain> chains, Drawing& drawing);

}  // namespace trama

#pragma once

#include "optimize/fitter.h"

namespace trama {

/// Starts `level` again as a rectangle, and pulls its boundary ever harder towards the anchors,
/// calling `reached` after each pull. It is slow, but no cell is ever folded, so it cannot twist.
void grow_from_rectangle(Level& level, const Task& task, const std::function<void()>& reached);

}  // namespace trama

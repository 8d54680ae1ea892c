#pragma once

#include "optimize/level.h"
#include "solver/instructions.h"

namespace trama {

/// Gives each inner node one Newton step of its own, in four colours so that neighbours never move
/// at once. No convex cell folds, and nodes of folded cells stay. The result is the same, bit for
/// bit, with any instructions and on any number of threads.
void sweep(Level& level, const Distortion& distortion, const Progress& progress,
           Instructions instructions = best_instructions());

}  // namespace trama

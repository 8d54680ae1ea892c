#pragma once

#include "optimize/level.h"

namespace trama {

enum class Instructions { plain, sse2, avx2, avx512 };

/// The widest that this processor has.
[[nodiscard]] Instructions best_instructions();

/// Gives each inner node one Newton step of its own, in four colours so that neighbours never move
/// at once. No convex cell folds, and nodes of folded cells stay. The result is the same, bit for
/// bit, with any instructions and on any number of threads.
void sweep(Level& level, const Distortion& distortion, const Progress& progress,
           Instructions instructions = best_instructions());

}  // namespace trama

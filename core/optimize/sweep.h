#pragma once

#include <span>

#include "optimize/level.h"
#include "solver/instructions.h"

namespace trama {

/// Gives each inner node one Newton step of its own, in four colours so that neighbours never move
/// at once. No convex cell folds, and nodes of folded cells stay. The result is the same, bit for
/// bit, with any instructions and on any number of threads.
void sweep(Level& level, const Distortion& distortion, const Progress& progress,
           Instructions instructions = best_instructions());

/// The nodes [begin, end) of row j.
struct NodeSpan {
  std::size_t j = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// The same for any nodes that have four cells, each of which should be a square of its own size.
/// Spans of one row must not touch.
void sweep(Grid& grid, std::span<const NodeSpan> spans, std::span<const float> over_sizes,
           const Distortion& distortion, const Progress& progress,
           Instructions instructions = best_instructions());

}  // namespace trama

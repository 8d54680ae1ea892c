#pragma once

#include "optimize/level.h"
#include "solver/block_cholesky.h"

namespace trama {

/// Moves the anchors of the sliding sides to where the springs to their nodes, with `stiffness` for
/// each, the area lost between them and the cells put on land cost least. It compares a few places
/// for each anchor by dynamic programming, so a ragged shore cannot trap it, and it lands exactly
/// on sharp tips.
void move_anchors(Level& level, const Track& track, const std::vector<Block>& stiffness);

}  // namespace trama

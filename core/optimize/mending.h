#pragma once

#include "optimize/fitter.h"

namespace trama {

/// Lifts every corner's area above `alpha` times the mean by moving inner nodes round the small
/// ones, over a wider reach each time. Where that fails the level stays as it was.
bool lift_small_cells(Level& level, const Task& task, double alpha);

/// Draws the boundary back wherever it crosses itself, as chords do over a thin spit of land.
bool separate_shores(Level& level, const Task& task);

}  // namespace trama

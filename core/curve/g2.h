#pragma once

#include <vector>

#include "trama/spline.h"

namespace trama::curve {

/// Changes the weights of a closed chain of arcs so that conics that meet, and turn the same way,
/// do so with equal curvature. Each run of them keeps the geometric mean of its weights, or a
/// weight that `options` give. A run ends where it would take a second given weight, or change two
/// weights by factors that differ more than `spread` times.
void match_curvatures(std::vector<Arc>& loop, const SplineOptions& options, double spread);

}  // namespace trama::curve

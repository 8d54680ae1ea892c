#pragma once

#include <functional>

#include "optimize/functionals.h"
#include "optimize/patch.h"

namespace trama {

/// What every step of one optimisation shares.
struct Task {
  const Track& track;
  Distortion distortion{};
  Progress progress{};
  std::function<void(const Level&)> show{};  ///< Called after steps that are worth seeing.
  std::array<bool, 4> flat_corners{};        ///< Where the shore hardly turns, but does.
};

/// Untangles and improves `nodes` of `level`, drawing the boundary towards the track.
///
/// Boundary nodes are not on the track but hang from anchors on it, by springs that start slack, so
/// that cells can always unfold, and tighten round by round. Between rounds the anchors slide.
/// If `attach`, the nodes are then put on the track, but for those that would fold a cell there.
/// False, with nothing improved, if some cells stay folded.
bool fit_level(Level& level, const std::vector<std::size_t>& nodes, const Task& task, bool attach);

/// Whether a boundary node must end on its anchor, whatever that does to the cells.
[[nodiscard]] bool is_pinned(const Level& level, const Track& track, std::size_t rim_node);

}  // namespace trama

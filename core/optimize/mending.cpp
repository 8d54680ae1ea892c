#include "optimize/mending.h"

#include <algorithm>
#include <map>

#include "optimize/retreat.h"

namespace trama {
namespace {

// Past this many nodes one direct solve takes longer than the rest of the work.
constexpr std::size_t most_patch_nodes = 40'000;
constexpr std::size_t widest_reach = 32;
constexpr int most_separating_rounds = 32;
constexpr double separating_stiffness = 1e4;

}  // namespace

bool lift_small_cells(Level& level, const Task& task, double alpha) {
  // The barrier stands a little above alpha, as the mean area is that of the track, not the grid.
  const double least = 1.05 * alpha * std::abs(signed_area(boundary_ring(level.grid)));
  const std::vector<std::size_t> cells = small_cells(level.grid, least);
  for (std::size_t reach = 2; !cells.empty() && reach <= widest_reach; reach *= 4) {
    Selection selection(level.size);
    for (const std::size_t cell : cells) {
      selection.add_around(cell, reach);
    }
    if (selection.nodes().size() > most_patch_nodes) {
      break;
    }
    Patch patch(level, selection.nodes(), task.flat_corners, task.progress, least);
    for (std::size_t k = 0; k < level.size.rim(); ++k) {
      patch.lock(k);
    }
    if (patch.newton().untangle(unfolding, 40)) {
      patch.newton().minimize(unfolding, 4, 0.05);
      patch.newton().minimize(task.distortion, 12, 0.01);
      patch.write_back();
      return true;
    }
  }
  return cells.empty();
}

bool separate_shores(Level& level, const Task& task) {
  const std::size_t rim = level.size.rim();
  for (int round = 0;; ++round) {
    const Ring ring = boundary_ring(level.grid);
    const std::vector<Crossing> crossings = find_crossings(ring, rim);
    if (crossings.empty() || round == most_separating_rounds) {
      return crossings.empty();
    }
    std::map<std::size_t, Point> moves = retreats(ring, crossings);
    Selection selection(level.size);
    for (const auto& [k, move] : moves) {
      selection.add_around(level.size.node(k), 4 + static_cast<std::size_t>(round) / 2);
    }
    Patch patch(level, selection.nodes(), task.flat_corners, task.progress);
    for (std::size_t k = 0; k < rim; ++k) {
      // If the crossing edges alone cannot do it, their neighbours may give way.
      const bool asked = moves.contains(k);
      if (const auto node = patch.rim_node(k);
          node && !is_pinned(level, task.track, k) && (asked || round >= 4)) {
        const double stiffness = separating_stiffness * (1 + round) * (asked ? 1 : 0.03);
        patch.problem().springs.push_back(
            {*node,
             ring[k] + (asked ? (1 + round / 8.0) * moves[k] : Point{}),
             {stiffness, 0, 0, stiffness}});
      } else {
        patch.lock(k);
      }
    }
    if (patch.problem().springs.empty() || !(patch.problem().least_area() > 0)) {
      return false;
    }
    patch.newton().minimize(task.distortion, 6, 0.01);
    patch.write_back();
  }
}

}  // namespace trama

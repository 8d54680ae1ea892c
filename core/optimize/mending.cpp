#include "optimize/mending.h"

#include <algorithm>
#include <map>

#include "grid/cell.h"
#include "optimize/retreat.h"

namespace trama {
namespace {

// Past this many nodes one direct solve takes longer than the rest of the work.
constexpr std::size_t most_patch_nodes = 40'000;
// In cells round each small one. A near cure is cheap, and a far one is tried only if it fails.
constexpr std::array<std::size_t, 3> lifting_reaches{2, 8, 32};
// A patch that has not unfolded after this many steps needs a wider reach.
constexpr int most_lifting_steps = 40;
// The patch need only blend in with the cells round it.
constexpr Newton::Effort after_lifting{12, 0.01};

// Most shores part in a round or two. Each later round reaches farther, pulls harder and asks more.
constexpr int most_separating_rounds = 32;
constexpr std::size_t first_separating_reach = 4;
constexpr int rounds_for_a_cell_of_reach = 2;
constexpr double rounds_to_double_a_retreat = 8;
// Well above the cells' own stiffness, so that a node goes where it is asked unless that folds one.
constexpr double separating_stiffness = 1e4;
// If the crossing edges alone cannot do it, their neighbours give way too, on far weaker springs.
constexpr int round_of_giving_way = 4;
constexpr double giving_way_share = 0.03;
constexpr Newton::Effort separating{6, 0.01};

}  // namespace

bool lift_small_cells(Level& level, const Task& task, double alpha) {
  std::vector<std::size_t> cells =
      small_cells(level.grid, aims_above(alpha, mean_cell_area(level.grid), {}).least_area);
  if (level.ideal.clustered() && alpha <= default_alpha) {
    std::erase_if(cells, [&](std::size_t cell) {
      return CellShape(level.grid, cell % level.size.ni, cell / level.size.ni).is_well_shaped();
    });
  }
  if (cells.empty()) {
    return true;
  }
  for (const std::size_t reach : lifting_reaches) {
    Selection selection(level.size);
    for (const std::size_t cell : cells) {
      selection.add_around(cell, reach);
    }
    if (selection.nodes().size() > most_patch_nodes) {
      break;
    }
    Patch patch(level, selection.nodes(), task.flat_corners, task.progress, alpha);
    for (std::size_t k = 0; k < level.size.rim(); ++k) {
      patch.lock(k);
    }
    if (patch.newton().untangle(unfolding, most_lifting_steps)) {
      patch.newton().minimize(unfolding, after_unfolding);
      patch.newton().minimize(task.distortion, after_lifting);
      patch.write_back();
      return true;
    }
  }
  return false;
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
      selection.add_around(
          level.size.node(k),
          first_separating_reach + static_cast<std::size_t>(round / rounds_for_a_cell_of_reach));
    }
    Patch patch(level, selection.nodes(), task.flat_corners, task.progress);
    for (std::size_t k = 0; k < rim; ++k) {
      const bool asked = moves.contains(k);
      if (const auto node = patch.rim_node(k);
          node && !is_pinned(level, task.track, k) && (asked || round >= round_of_giving_way)) {
        const double stiffness =
            separating_stiffness * (1 + round) * (asked ? 1 : giving_way_share);
        patch.problem().springs.push_back(
            {*node,
             ring[k] + (asked ? (1 + round / rounds_to_double_a_retreat) * moves[k] : Point{}),
             {stiffness, 0, 0, stiffness}});
      } else {
        patch.lock(k);
      }
    }
    if (patch.problem().springs.empty() || !(patch.problem().least_area() > 0)) {
      return false;
    }
    patch.newton().minimize(task.distortion, separating);
    patch.write_back();
  }
}

}  // namespace trama

#include "optimize/growth.h"

#include "optimize/retreat.h"

namespace trama {
namespace {

// Of all the springs together: from too weak to bend the rectangle to about the fitter's slackest.
constexpr double first_pull = 0.1;
constexpr double pull_growth = 4;
constexpr int pulls = 10;
constexpr int steps_for_each_pull = 25;

/// The ideal grid, shifted and turned to lie as near to `targets` as it can.
void lay_rectangle(Level& level, const Ring& targets) {
  for (std::size_t node = 0; node < level.size.nodes(); ++node) {
    level.grid.nodes[node] = level.ideal.in_rectangle(node % level.size.ni, node / level.size.ni);
  }
  Point turn{1e-30, 0};
  for (std::size_t k = 0; k < targets.size(); ++k) {
    turn += {dot(level.rim_point(k), targets[k]), cross(level.rim_point(k), targets[k])};
  }
  turn = turn / norm(turn);
  for (Point& node : level.grid.nodes) {
    node = turn.x * node + turn.y * turned_left(node);
  }
}

}  // namespace

void grow_from_rectangle(Level& level, const Task& task, const std::function<void()>& reached) {
  Ring targets;
  for (std::size_t k = 0; k < level.size.rim(); ++k) {
    targets.push_back(task.track.point(level.anchors[k]));
  }
  targets = uncrossed(targets);
  lay_rectangle(level, targets);
  reached();

  Selection all(level.size);
  all.add_all();
  Patch patch(level, all.nodes(), {}, task.progress);
  double stiffness = first_pull / static_cast<double>(targets.size());
  for (int pull = 0; pull < pulls; ++pull, stiffness *= pull_growth) {
    patch.problem().springs.clear();
    for (std::size_t k = 0; k < targets.size(); ++k) {
      patch.problem().springs.push_back(
          {patch.rim_node(k).value(), targets[k], {stiffness, 0, 0, stiffness}});
    }
    patch.newton().minimize(unfolding, steps_for_each_pull, 0.01);
    patch.write_back();
    task.show(level);
    reached();
  }
}

}  // namespace trama

#include "optimize/reporter.h"

#include <utility>

namespace trama {
namespace {

// Times, in that of sweeping one node of a later level.
constexpr double cost_of_a_first_node = 100;
constexpr double cost_of_a_rim_node = 150;
// A level takes about ten steps but may take more, so each closes this share of what is left.
constexpr double share_of_a_step = 0.2;
// Showing a larger grid would cost about as much as the step that made it.
constexpr std::size_t most_shown_nodes = 70'000;

}  // namespace

Reporter::Reporter(Progress progress, StepObserver observer, const UnitFrame& frame, double alpha)
    : progress_(std::move(progress)),
      observer_(std::move(observer)),
      frame_(frame),
      alpha_(alpha) {}

void Reporter::plan(const std::vector<LevelSize>& sizes) {
  double total = 0;
  goals_.resize(sizes.size());
  for (std::size_t k = sizes.size(); k-- > 0;) {
    const auto nodes = static_cast<double>(sizes[k].nodes());
    total += total == 0 ? cost_of_a_first_node * nodes
                        : nodes + cost_of_a_rim_node * static_cast<double>(sizes[k].rim());
    goals_[k] = total;
  }
  for (double& goal : goals_) {
    goal /= total;
  }
}

void Reporter::begin_next_level() {
  done_ = std::exchange(goal_, goals_.back());
  goals_.pop_back();
  progress_.advance(done_);
}

void Reporter::step(const Level& level) {
  done_ += share_of_a_step * (goal_ - done_);
  progress_.advance(done_);
  if (observer_ && level.size.nodes() <= most_shown_nodes) {
    Grid grid = level.grid;
    for (Point& node : grid.nodes) {
      node = frame_.from_unit(node);
    }
    const Quality quality = measure_quality(grid, alpha_);
    observer_({grid, quality.non_convex_cells, quality.min_scaled_jacobian,
               quality.mean_scaled_jacobian});
  }
}

}  // namespace trama

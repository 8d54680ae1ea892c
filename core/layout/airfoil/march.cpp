// Hyperbolic marching: each step solves, linearised, for lines square to the new front and cells of
// a chosen area.

#include "layout/airfoil/march.h"

#include <algorithm>
#include <numbers>
#include <utility>

#include "layout/airfoil/tridiagonal.h"

namespace trama::airfoil {
namespace {

constexpr double step_growth = 1.1;
// Of the wall's shortest cell. So near the wall a front is parallel to it.
constexpr double first_step_share = 0.01;
// An ordinary march has under 200 steps; one that takes this many is stuck in a bay.
constexpr std::size_t most_steps = 1000;

// Four times what accuracy asks for, which damps converging lines.
constexpr double implicitness = 2;
// Past this turn a corner's neighbours say nothing of its tangent, and it follows its bisector.
constexpr double sharp_turn = std::numbers::pi / 3;

// Smoothing along the front, to which each radian of a hollow adds 1. It is spread over
// `damping_width` nodes, and sets in at `damping_onset` shortest wall cells from the wall.
constexpr double least_damping = 0.15;
constexpr double damping_width = 0.5;
constexpr double damping_onset = 0.3;

// Short cells rise faster than long ones within this part of the front, which spreads the crowd of
// lines from a tail. It sets in later, to keep the wall's layers parallel to it.
constexpr double evening_width = 0.015;
constexpr double evening_onset = 2;
constexpr double evening_first_cells = 10;

// In a bay the front also flows by its curvature, times this many times its distance from the wall.
constexpr double drain_strength = 40;
constexpr double drain_onset = 3;
// Three times as implicit as that flow, and never more than this part of a hollow's radius a step.
constexpr double drain_implicitness = 3;
constexpr double longest_drain_step = 0.1;
// The power of the greatest hurry by which the height grows, so that layers are spent on the bay.
constexpr double drain_height_power = 0.7;

class Marcher {
 public:
  Marcher(const Front& first, double first_cell, MarchStyle style)
      : style_(style), first_cell_(first_cell) {
    const std::vector<Bend> bends = bends_of(first);
    wall_cell_ = std::ranges::min(bends, {}, &Bend::length).length;
    first_normal_ = turned_left(bends.front().tangent);
    last_normal_ = turned_left(bends.back().tangent);
    step_ = first_step_share * wall_cell_;
  }

  Front advance(const Front& front) {
    const std::vector<Bend> bends = bends_of(front);
    const std::vector<double> hurries =
        style_.drains_bays ? drain(front, bends) : std::vector<double>(bends.size(), 1);
    const std::vector<double> rises = even_rises(front, bends, hurries);
    const std::vector<double> dampings = dampings_of(front, bends, hurries);
    std::vector<Equation> equations;
    equations.reserve(bends.size());
    for (std::size_t k = 0; k < bends.size(); ++k) {
      equations.push_back(equation_of_move(bends[k], rises[k], dampings[k]));
    }
    if (!front.is_closed) {
      equations.front() = {.value = rises.front() * first_normal_};
      equations.back() = {.value = rises.back() * last_normal_};
    }
    Front next{solve_ring(equations), front.is_closed,
               front.height + step_ * std::pow(std::ranges::max(hurries), drain_height_power)};
    for (std::size_t k = 0; k < bends.size(); ++k) {
      next.nodes[k] += front.nodes[k];
    }
    walked_ += step_;
    step_ *= step_growth;
    return next;
  }

 private:
  /// Rises from 0 at the wall to 1, and is a half at `cells` shortest wall cells from it.
  [[nodiscard]] double onset(double cells) const {
    return walked_ / (walked_ + cells * wall_cell_);
  }

  /// How many times faster than the step each node moves. Shortens the step if that is too fast.
  std::vector<double> drain(const Front& front, const std::vector<Bend>& bends) {
    const double reach = drain_strength * walked_ * onset(drain_onset);
    std::vector<double> hurries;
    std::vector<double> widths;
    for (const Bend& bend : bends) {
      hurries.push_back(reach * std::max(0.0, bend.turn) / bend.length);
      widths.push_back(std::sqrt(drain_implicitness * reach * step_) / bend.length);
    }
    hurries = blurred(front, hurries, widths);
    for (double& hurry : hurries) {
      hurry = std::hypot(1, hurry);
    }
    const double excess = std::ranges::max(hurries) - 1;
    if (excess > 0) {
      step_ = std::min(step_, longest_drain_step * reach / (excess * excess));
    }
    return hurries;
  }

  [[nodiscard]] std::vector<double> even_rises(const Front& front, const std::vector<Bend>& bends,
                                               std::vector<double> hurries) const {
    std::vector<double> logs;
    logs.reserve(bends.size());
    for (const Bend& bend : bends) {
      logs.push_back(std::log(bend.length));
    }
    const double width = evening_width * static_cast<double>(bends.size());
    const std::vector<double> even = blurred(front, logs, std::vector(bends.size(), width));
    const double evening =
        onset(std::max(evening_onset, evening_first_cells * first_cell_ / wall_cell_));
    for (std::size_t k = 0; k < bends.size(); ++k) {
      hurries[k] *= step_ * std::exp(evening * (even[k] - logs[k]));
    }
    return hurries;
  }

  [[nodiscard]] std::vector<double> dampings_of(const Front& front, const std::vector<Bend>& bends,
                                                std::vector<double> hurries) const {
    const double strength = style_.smoothing * onset(damping_onset) * step_;
    for (std::size_t k = 0; k < bends.size(); ++k) {
      hurries[k] *= strength / bends[k].length * (least_damping + std::max(0.0, bends[k].turn));
    }
    return blurred(front, hurries, std::vector(bends.size(), damping_width));
  }

  static Equation equation_of_move(const Bend& bend, double rise, double damping) {
    const Point normal = turned_left(bend.tangent);
    // What the neighbours' moves do to this one's: stretching slows it, and tilting turns it.
    const double weight = -bend.turn > sharp_turn ? 0 : implicitness * rise / (2 * bend.length);
    const Block coupling{weight * (bend.tangent.x * normal + normal.x * bend.tangent),
                         weight * (bend.tangent.y * normal + normal.y * bend.tangent)};
    const Block diffusion = Block::scaling(-2 * damping);
    // Smoothing must not pull a corner back into the body.
    const Point smoothing =
        bend.second_difference - std::min(0.0, dot(bend.second_difference, normal)) * normal;
    return {diffusion - coupling, Block::scaling(1 + 4 * damping), diffusion + coupling,
            rise * normal + damping * smoothing};
  }

  MarchStyle style_;
  double first_cell_;
  double wall_cell_ = 0;
  Point first_normal_;
  Point last_normal_;
  double step_ = 0;
  double walked_ = 0;
};

}  // namespace

std::vector<Front> march(const Front& first, double first_cell, double reach, MarchStyle style,
                         const Progress& progress) {
  const auto is_away = [&](Point node, Point start) { return distance(node, start) >= reach; };
  Marcher marcher(first, first_cell, style);
  std::vector<Front> fronts{first};
  while (!std::ranges::equal(fronts.back().nodes, first.nodes, is_away)) {
    progress.check();
    Front next = marcher.advance(fronts.back());
    if (fronts.size() > most_steps || !is_convex_between(fronts.back(), next)) {
      return {};
    }
    fronts.push_back(std::move(next));
  }
  return fronts;
}

}  // namespace trama::airfoil

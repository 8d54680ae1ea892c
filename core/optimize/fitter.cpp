#include "optimize/fitter.h"

#include <algorithm>

#include "optimize/anchors.h"
#include "optimize/retreat.h"

namespace trama {
namespace {

// The energy of losing the whole area between boundary and track. Stiffnesses are in this unit.
constexpr double least_misfit_weight = 10;
// Each time this much is lost the weight grows by as much again: fit first, while it is bad.
constexpr double tolerable_misfit = 0.003;
constexpr double most_misfit_weight = 300;

struct Stiffness {
  double along = 0;
  double across = 0;
};

// Weak enough for any cell to unfold, and weaker along the shore, where sliding loses nothing.
constexpr Stiffness slackest{0.05, 0.5};
// Leaves a gap too small to see, and the matrix still fit to factorise.
constexpr double rigid_stiffness = 1e5;
// A node that cannot slide must stay nearer to its anchor than its neighbours to theirs.
constexpr double pinned_factor = 30;
// Stiff springs keep the boundary from curling, and slack ones let it make room, so each is tried.
constexpr std::array untangling_stiffnesses{300.0, 10.0, rigid_stiffness};
// Folds that last longer are twists, which other springs may avoid.
constexpr int most_untangling_steps = 80;
// Corners smaller than this, having barely unfolded, would outweigh every spring.
constexpr double barely_unfolded = 0.02;
// A node that the tightest spring leaves farther off than this share of an edge stays off.
constexpr double most_attached_gap = 0.05;

// A snapped node goes back if a corner would keep less than this share of its area.
constexpr double least_snapped_area = 0.5;
// Keeps the direction of a chord of no length finite.
constexpr double least_chord = 1e-30;

/// How the springs tighten.
struct Schedule {
  int rounds = 0;
  double tightest = 0;
};

// Only the last level needs to reach the track, and a band starts near it.
constexpr Schedule last_whole_schedule{8, 300};
constexpr Schedule last_band_schedule{5, 300};
constexpr Schedule whole_schedule{5, 20};
constexpr Schedule band_schedule{2, 20};
// Anchors travel only while the springs are slack, so this power spends most rounds there.
constexpr double schedule_power = 1.5;

// Each round moves the anchors again, so settling is wasted until the nodes are on the track.
constexpr Newton::Effort each_round{4, 0.05};
constexpr Newton::Effort after_unfolding_a_band{2, 0.05};
constexpr Newton::Effort attaching{8, 0.01};
constexpr Newton::Effort polishing{20, 3e-3};
// Pinned nodes that are put on the track fold few cells, and not deeply.
constexpr int most_steps_after_pinning = 60;

class Fitter {
 public:
  Fitter(Level& level, const std::vector<std::size_t>& nodes, const Task& task)
      : level_(level),
        task_(task),
        patch_(level, nodes, task.flat_corners, task.progress),
        whole_(nodes.size() == level.size.nodes()),
        stiffness_(level.size.rim()) {
    const double lost = lost_area(level.anchors, task.track);
    weight_ = std::min(least_misfit_weight * (1 + lost / tolerable_misfit), most_misfit_weight);
  }

  bool untangle() {
    Problem& problem = patch_.problem();
    if (problem.least_area() > 0) {
      return true;
    }
    hang(slackest);
    const std::vector<Point> start = problem.nodes;
    for (const double stiffness : untangling_stiffnesses) {
      problem.nodes = start;
      for (Spring& spring : problem.springs) {
        spring.stiffness = {weight_ * stiffness, 0, 0, weight_ * stiffness};
      }
      const bool done = patch_.newton().untangle(unfolding, most_untangling_steps);
      publish();
      if (done) {
        return true;
      }
    }
    return false;
  }

  void tighten(bool last) {
    const auto [rounds, tightest] = last ? (whole_ ? last_whole_schedule : last_band_schedule)
                                         : (whole_ ? whole_schedule : band_schedule);
    if (patch_.problem().least_area() < barely_unfolded) {
      hang(slackest);
      patch_.newton().minimize(unfolding, whole_ ? after_unfolding : after_unfolding_a_band);
    }
    for (int round = 0; round < rounds; ++round) {
      const double share = std::pow(round / (rounds - 1.0), schedule_power);
      hang({slackest.along * std::pow(tightest / slackest.along, share),
            slackest.across * std::pow(tightest / slackest.across, share)});
      patch_.newton().minimize(task_.distortion, each_round);
      publish();
    }
  }

  void attach() {
    Problem& problem = patch_.problem();
    const Ring exact = targets(&Track::exact_point);
    std::vector<bool> attached(level_.size.rim());
    for (std::size_t k = 0; k < attached.size(); ++k) {
      Spring& spring = problem.springs[k];
      const Point node = level_.rim_point(k);
      const double edge =
          distance(level_.rim_point(k + 1), level_.rim_point(k + attached.size() - 1)) / 2;
      attached[k] = is_pinned(level_, task_.track, k) ||
                    distance(node, spring.target) < most_attached_gap * edge;
      spring.target = exact[k];
      if (attached[k]) {
        spring.stiffness = {weight_ * rigid_stiffness, 0, 0, weight_ * rigid_stiffness};
      }
    }
    patch_.newton().minimize(task_.distortion, attaching);
    snap(attached);
    for (std::size_t k = 0; k < attached.size(); ++k) {
      patch_.lock(k, is_pinned(level_, task_.track, k) ? std::optional(problem.springs[k].target)
                                                       : std::nullopt);
    }
    problem.springs.clear();
    if ((whole_ || level_.ideal.clustered()) &&
        patch_.newton().untangle(unfolding, most_steps_after_pinning)) {
      patch_.newton().minimize(task_.distortion, polishing);
    }
    publish();
  }

 private:
  /// Where the boundary nodes should be: on their anchors, unless the boundary would then cross.
  [[nodiscard]] Ring targets(Point (Track::*on_track)(double) const) const {
    Ring anchored;
    for (std::size_t k = 0; k < level_.size.rim(); ++k) {
      anchored.push_back((task_.track.*on_track)(level_.anchors[k]));
    }
    Ring ring = uncrossed(anchored);
    for (std::size_t k = 0; k < ring.size(); ++k) {
      ring[k] = is_pinned(level_, task_.track, k) ? anchored[k] : ring[k];
    }
    return ring;
  }

  /// Slides the anchors, and hangs each boundary node from its own.
  void hang(Stiffness stiffness) {
    const std::size_t count = stiffness_.size();
    for (std::size_t k = 0; k < count; ++k) {
      const Point chord = level_.rim_point(k + 1) - level_.rim_point(k + count - 1);
      const Point t = chord / std::max(norm(chord), least_chord);
      const double slack = stiffness.across - stiffness.along;
      stiffness_[k] = {stiffness.across - slack * t.x * t.x, -slack * t.x * t.y, -slack * t.x * t.y,
                       stiffness.across - slack * t.y * t.y};
      if (is_pinned(level_, task_.track, k) || k == level_.size.corner(level_.size.side_of(k))) {
        stiffness_[k] = {pinned_factor * stiffness.across, 0, 0, pinned_factor * stiffness.across};
      }
    }
    task_.progress.check();
    move_anchors(level_, task_.track, stiffness_);
    std::vector<Spring>& springs = patch_.problem().springs;
    springs.clear();
    const Ring points = targets(&Track::point);
    for (std::size_t k = 0; k < count; ++k) {
      const Block& block = stiffness_[k];
      springs.push_back(
          {patch_.rim_node(k).value(),
           points[k],
           {weight_ * block.xx, weight_ * block.xy, weight_ * block.yx, weight_ * block.yy}});
    }
  }

  /// Closes the last gaps of the `attached` nodes, but for those where a corner would be crushed.
  void snap(std::vector<bool>& attached) {
    Problem& problem = patch_.problem();
    const std::vector<Point> before = problem.nodes;
    std::vector<double> areas;
    areas.reserve(problem.elements.size());
    for (const Element& element : problem.elements) {
      areas.push_back(problem.edges(element).area());
    }
    for (std::size_t k = 0; k < attached.size(); ++k) {
      if (attached[k]) {
        problem.nodes[problem.springs[k].node] = problem.springs[k].target;
      }
    }
    for (bool undone = true; undone;) {
      undone = false;
      for (std::size_t k = 0; k < areas.size(); ++k) {
        if (problem.edges(problem.elements[k]).area() < least_snapped_area * areas[k]) {
          for (const Index node : problem.elements[k].nodes) {
            undone = std::exchange(problem.nodes[node], before[node]) != before[node] || undone;
          }
        }
      }
    }
  }

  void publish() {
    patch_.write_back();
    task_.show(level_);
  }

  Level& level_;
  const Task& task_;
  Patch patch_;
  bool whole_;
  double weight_ = 0;
  std::vector<Block> stiffness_;
};

}  // namespace

bool is_pinned(const Level& level, const Track& track, std::size_t rim_node) {
  const std::size_t side = level.size.side_of(rim_node);
  return !track.slides(side) || (rim_node == level.size.corner(side) && !track.slides(side + 3));
}

bool fit_level(Level& level, const std::vector<std::size_t>& nodes, const Task& task, bool attach) {
  Fitter fitter(level, nodes, task);
  const bool untangled = fitter.untangle();
  if (untangled) {
    fitter.tighten(attach);
    if (attach) {
      fitter.attach();
    }
  }
  return untangled;
}

}  // namespace trama

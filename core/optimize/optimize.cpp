#include "trama/optimize.h"

#include <algorithm>

#include "optimize/first_guess.h"
#include "optimize/growth.h"
#include "optimize/mending.h"
#include "optimize/sweep.h"
#include "solver/tune.h"

namespace trama {
namespace {

// The first level is solved whole. It is the coarsest that loses little more than the finest, since
// later levels add detail but cannot grow into an arm that it left out.
const std::size_t most_first_nodes = tune("MOSTFIRST",13'000);
const double tolerable_first_loss = tune("FIRSTLOSS",0.025);
const int sweeps_before_fitting = tune("SW1",2);
const int sweeps_after_fitting = tune("SW2",2);
// A grid corner whose sine lies between these is flat: it cannot be better, and need not be bent.
constexpr double least_flat_sine = 1e-4;
constexpr double most_flat_sine = 0.3;

/// Each classical functional comes with just enough barrier to stay clear of folds.
Distortion distortion_of(Functional functional, bool sliding) {
  // Where the boundary cannot slide to make room, sizes need more weight to stay even.
  const double sizes = sliding ? tune("AREA",0.4) : tune("FAREA",1.5);
  switch (functional) {
    case Functional::length:
      return {.length = 0.5, .shrinking = 0.02};
    case Functional::area:
      return {.area = 1, .shape = 0.002, .shrinking = 0.02};
    case Functional::orthogonality:
      return {.orthogonality = 1, .shape = 0.002, .shrinking = 0.01};
    case Functional::area_orthogonality:
      return {.area = 1, .orthogonality = 1, .shape = 0.002, .shrinking = 0.02};
    case Functional::smoothness:
      return {.shape = 0.5, .shrinking = 0.002};
    default:
      return {.area = sizes, .shape = tune("SHAPE",0.5), .shrinking = 2 * sizes, .skew = tune("SKEW",0.45), .worst_skew = tune("WORST",0.8)};
  }
}

std::array<bool, 4> flat_corners(const Track& track, LevelSize size) {
  const double perimeter = track.length_at(static_cast<double>(track.corner(4)));
  std::array<bool, 4> flat{};
  for (std::size_t side = 0; side < 4; ++side) {
    const double length = track.length_at(static_cast<double>(track.corner(side)));
    const auto along = [&](double edges) {
      const double shifted = length + edges * perimeter / static_cast<double>(size.rim());
      return track.exact_point(track.place_at(std::fmod(shifted + 4 * perimeter, perimeter)));
    };
    const auto is_flat = [&](double edges) {
      const Point in = along(0) - along(-edges);
      const Point out = along(edges) - along(0);
      const double sine = cross(in, out) / (norm(in) * norm(out));
      return dot(in, out) > 0 && sine > least_flat_sine && sine < most_flat_sine;
    };
    flat[side] = is_flat(0.5) && is_flat(1) && is_flat(2);
  }
  return flat;
}

/// One optimisation, from the map through each level to the finished grid.
class Optimizer {
 public:
  Optimizer(const Grid& grid, const ArcLength* shore, const OptimizeOptions& options,
            const Progress& progress, const StepObserver& observer)
      : given_(grid),
        options_(options),
        observer_(observer),
        spacing_(grid.spacing.fractions[0].empty() ? evident_spacing(grid) : grid.spacing),
        track_(grid, shore, sliding_sides()),
        sizes_(level_sizes({grid.ni, grid.nj})),
        guess_(track_, spacing_, sizes_.front(), progress),
        task_{track_, distortion_of(options.functional, sliding_sides() != std::array<bool, 4>{}), progress,
              [this](const Level& level) { show(level); }, flat_corners(track_, sizes_.front())} {}

  Grid run() {
    std::size_t index = first_level();
    for (std::size_t k = 0; k <= index; ++k) {
      work_ += cost(k, k == index);
    }
    Level level = guessed_level(index);
    Selection all(level.size);
    all.add_all();
    begin(index, true);
    if (tune("TRACE",0)) fprintf(stderr, "first %zux%zu lost %.4f folded %zu\n", level.size.ni, level.size.nj, lost_area(level.anchors, track_), small_cells(level.grid, 0).size());
    if (tune("STOP",0)==1) return finished(level);
    if (!fit_level(level, all.nodes(), task_, index == 0)) {
      if (tune("TRACE",0)) fprintf(stderr, " grow\n");
      grow_from_rectangle(level, task_, [] {});
      fit_level(level, all.nodes(), task_, index == 0);
    }
    if (tune("STOP",0)==2) return finished(level);
    while (index-- > 0) {
      begin(index, false);
      Level fine = empty_level(sizes_[index]);
      refine_level(level, fine, track_);
      level = std::move(fine);
      smooth(level, sweeps_before_fitting);
      auto band = boundary_band(level, track_);
      if (tune("TRACE",0)) fprintf(stderr, "level %zux%zu band %zu folded %zu\n", level.size.ni, level.size.nj, band.nodes().size(), small_cells(level.grid, 0).size());
      fit_level(level, band.nodes(), task_, index == 0);
      smooth(level, sweeps_after_fitting);
    }
    for (std::size_t k = 0; k < level.size.rim(); ++k) {
      if (is_pinned(level, track_, k)) {
        level.grid.nodes[level.size.node(k)] = track_.point(level.anchors[k]);
      }
    }
    if (!mend(level) && all_slide()) {
      relax(level);
    }
    task_.progress.advance(1);
    return finished(std::move(level));
  }

 private:
  [[nodiscard]] std::array<bool, 4> sliding_sides() const {
    return options_.boundary == BoundaryMotion::slide ? spacing_.automatic : std::array<bool, 4>{};
  }

  [[nodiscard]] bool all_slide() const { return sliding_sides() == std::array{true, true, true, true}; }

  [[nodiscard]] Level empty_level(LevelSize size) const {
    std::array<double, 4> lengths{};
    for (std::size_t side = 0; side < 4; ++side) {
      lengths[side] = track_.length_at(static_cast<double>(track_.corner(side + 1))) -
                      track_.length_at(static_cast<double>(track_.corner(side)));
    }
    // The classical functionals are defined on square cells, whatever the region's shape.
    const double elongation = options_.functional == Functional::automatic
                                  ? guess_.elongation()
                                  : static_cast<double>(given_.ni - 1) / static_cast<double>(given_.nj - 1);
    return {size, Ideal(spacing_, size.ni, size.nj, lengths, elongation)};
  }

  [[nodiscard]] Level guessed_level(std::size_t index) const {
    Level level = empty_level(sizes_[index]);
    guess_.set_anchors(level);
    guess_.set_nodes(level);
    return level;
  }

  [[nodiscard]] std::size_t first_level() const {
    std::size_t index = sizes_.size() - 1;
    for (; index > 0 && sizes_[index - 1].nodes() <= most_first_nodes; --index) {
      Level level = empty_level(sizes_[index]);
      guess_.set_anchors(level);
      if (lost_area(level.anchors, track_) <= tolerable_first_loss) {
        break;
      }
    }
    return index;
  }

  void smooth(Level& level, int sweeps) {
    for (int k = 0; k < sweeps; ++k) {
      sweep(level, task_.distortion, task_.progress);
      tick();
    }
  }

  bool mend(Level& level) const {
    return lift_small_cells(level, task_, 0) && separate_shores(level, task_) &&
           (lift_small_cells(level, task_, options_.alpha) ||
            lift_small_cells(level, task_, std::min(options_.alpha, default_alpha)) || level.ideal.clustered());
  }

  /// Replaces `level` with a sound grid that fits less well, if one is found.
  void relax(Level& level) const {
    Level coarse = guessed_level(sizes_.size() - 1);
    if (tune("TRACE",0)) fprintf(stderr, " relax\n");
    std::vector<Level> stages;
    grow_from_rectangle(coarse, task_, [&] { stages.push_back(coarse); });
    for (; !stages.empty(); stages.pop_back()) {
      if (mend(stages.back())) {
        Level fine = empty_level(level.size);
        refine_level(stages.back(), fine, track_);
        if (mend(fine)) {
          level = std::move(fine);
          return;
        }
      }
    }
  }

  [[nodiscard]] Grid finished(Level level) const {
    for (Point& node : level.grid.nodes) {
      node = track_.frame().from_unit(node);
    }
    // Scaling there and back rounds, and these must not move at all.
    for (std::size_t k = 0; k < level.size.rim(); ++k) {
      const std::size_t node = level.size.node(k);
      const bool at_corner = k == level.size.corner(level.size.side_of(k)) &&
                             distance(level.grid.nodes[node], given_.nodes[node]) < 1e-9 * track_.frame().size();
      if (at_corner || is_pinned(level, track_, k)) {
        level.grid.nodes[node] = given_.nodes[node];
      }
    }
    level.grid.spacing = given_.spacing;
    return std::move(level.grid);
  }

  /// A level's time, in that of sweeping one node.
  [[nodiscard]] double cost(std::size_t index, bool first) const {
    const auto nodes = static_cast<double>(sizes_[index].nodes());
    return first ? 120 * nodes : nodes + 250 * static_cast<double>(sizes_[index].rim());
  }

  void begin(std::size_t index, bool first) {
    done_ = goal_;
    goal_ += cost(index, first) / work_;
    task_.progress.advance(done_);
  }

  // A level takes about ten steps, but may take more.
  void tick() {
    done_ += (goal_ - done_) / 6;
    task_.progress.advance(done_);
  }

  void show(const Level& level) {
    constexpr std::size_t most_shown_nodes = 70'000;
    tick();
    if (observer_ && level.size.nodes() <= most_shown_nodes) {
      Grid grid = level.grid;
      for (Point& node : grid.nodes) {
        node = track_.frame().from_unit(node);
      }
      const Quality quality = measure_quality(grid, options_.alpha);
      observer_({grid, quality.non_convex_cells, quality.min_scaled_jacobian, quality.mean_scaled_jacobian});
    }
  }

  const Grid& given_;
  const OptimizeOptions& options_;
  const StepObserver& observer_;
  Spacing spacing_;
  Track track_;
  std::vector<LevelSize> sizes_;
  FirstGuess guess_;
  Task task_;
  double work_ = 0;
  double done_ = 0;
  double goal_ = 0;
};

Grid optimize_along(const Grid& grid, const ArcLength* shore, const OptimizeOptions& options,
                    const Progress& progress, const StepObserver& observer) {
  options.validate();
  if (options.functional == Functional::off) {
    return grid;
  }
  return Optimizer(grid, shore, options, progress, observer).run();
}

}  // namespace

void OptimizeOptions::validate() const {
  if (!(alpha >= 0 && alpha < 1)) {
    throw UsageError(message("Alpha Convexity is %1; it must be at least 0 and below 1", alpha));
  }
}

Grid optimize(const Grid& grid, const ArcLength& shore, const OptimizeOptions& options,
              const Progress& progress, const StepObserver& observer) {
  Grid optimized = optimize_along(grid, &shore, options, progress, observer);
  optimized.masked.clear();
  return optimized;
}

Grid optimize(const Grid& grid, const OptimizeOptions& options, const Progress& progress,
              const StepObserver& observer) {
  Grid optimized = optimize_along(grid, nullptr, options, progress, observer);
  optimized.masked = grid.masked;
  return optimized;
}

}  // namespace trama

#include "optimize/anew.h"

#include <algorithm>

#include "base/parallel.h"
#include "optimize/band.h"
#include "optimize/first_guess.h"
#include "optimize/growth.h"
#include "optimize/mending.h"
#include "optimize/reporter.h"
#include "optimize/sweep.h"

namespace trama {
namespace {

// The first level is solved whole. It is the coarsest that loses little of the area, since
// later levels add detail but cannot grow into an arm that it left out.
constexpr std::size_t most_first_nodes = 13'000;
constexpr double tolerable_first_loss = 0.025;
// A longer band would take more memory than the grid, and its nodes are all but on the shore
// anyway.
constexpr std::size_t most_band_nodes = 120'000;
constexpr int sweeps_before_fitting = 2;
constexpr int sweeps_after_fitting = 2;
// A grid corner whose sine lies between these is flat: it cannot be better, and need not be bent.
constexpr double least_flat_sine = 1e-4;
constexpr double most_flat_sine = 0.3;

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
        spacing_(grid.spacing.fractions[0].empty() ? evident_spacing(grid) : grid.spacing),
        track_(grid, shore, sliding_sides()),
        sizes_(level_sizes({grid.ni, grid.nj})),
        guess_(track_, spacing_, sizes_.front(), progress),
        reporter_(progress, observer, track_.frame(), options.alpha),
        task_{track_, distortion_of(options.functional, sliding_sides() != std::array<bool, 4>{}),
              progress, [this](const Level& level) { reporter_.step(level); },
              flat_corners(track_, sizes_.front())} {}

  Grid run() {
    std::size_t index = first_level();
    reporter_.plan({sizes_.begin(), sizes_.begin() + static_cast<std::ptrdiff_t>(index) + 1});
    Level level = solve_whole(index);
    while (index-- > 0) {
      level = solve_finer(level, index);
    }
    for (std::size_t k = 0; k < level.size.rim(); ++k) {
      if (is_pinned(level, track_, k)) {
        level.grid.nodes[level.size.node(k)] = track_.point(level.anchors[k]);
      }
    }
    const bool sound = mend(level) || (all_slide() && relax(level));
    Grid grid = finished(std::move(level));
    task_.progress.advance(1);
    return sound || faults(grid) <= faults(given_) ? std::move(grid) : Grid(given_);
  }

 private:
  [[nodiscard]] std::array<bool, 4> sliding_sides() const {
    return options_.boundary == BoundaryMotion::slide ? spacing_.automatic : std::array<bool, 4>{};
  }

  [[nodiscard]] bool all_slide() const {
    return sliding_sides() == std::array{true, true, true, true};
  }

  [[nodiscard]] Level empty_level(LevelSize size) const {
    std::array<double, 4> lengths{};
    for (std::size_t side = 0; side < 4; ++side) {
      lengths[side] = track_.length_at(static_cast<double>(track_.corner(side + 1))) -
                      track_.length_at(static_cast<double>(track_.corner(side)));
    }
    // The classical functionals are defined on square cells, whatever the region's shape.
    const double elongation =
        options_.functional == Functional::automatic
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

  Level solve_whole(std::size_t index) {
    reporter_.begin_next_level();
    Level level = guessed_level(index);
    Selection all(level.size);
    all.add_all();
    if (!fit_level(level, all.nodes(), task_, index == 0)) {
      grow_from_rectangle(level, task_, [] {});
      fit_level(level, all.nodes(), task_, index == 0);
    }
    return level;
  }

  Level solve_finer(const Level& coarse, std::size_t index) {
    reporter_.begin_next_level();
    Level level = empty_level(sizes_[index]);
    refine_level(coarse, level, track_, task_.progress);
    smooth(level, sweeps_before_fitting);
    const Selection band = boundary_band(level, track_);
    if (band.nodes().size() <= most_band_nodes) {
      fit_level(level, band.nodes(), task_, index == 0);
    } else {
      for (std::size_t k = 0; k < level.size.rim(); ++k) {
        level.grid.nodes[level.size.node(k)] = track_.exact_point(level.anchors[k]);
      }
    }
    smooth(level, sweeps_after_fitting);
    return level;
  }

  [[nodiscard]] std::size_t faults(Grid grid) const {
    grid.masked.clear();
    const Quality quality = measure_quality(grid, options_.alpha);
    return quality.non_convex_cells + (quality.overlap ? 1 : 0);
  }

  void smooth(Level& level, int sweeps) {
    for (int k = 0; k < sweeps; ++k) {
      sweep(level, task_.distortion, task_.progress);
      reporter_.step(level);
    }
  }

  /// True if no cell is folded or covers another. Some may be too small, if a law asks for that.
  bool mend(Level& level) const {
    return lift_small_cells(level, task_, 0) && separate_shores(level, task_) &&
           (lift_small_cells(level, task_, options_.alpha) ||
            (options_.alpha > default_alpha && lift_small_cells(level, task_, default_alpha)) ||
            level.ideal.clustered());
  }

  /// Replaces `level` with a sound grid that fits less well, if one is found.
  bool relax(Level& level) const {
    Level coarse = guessed_level(sizes_.size() - 1);
    std::vector<Level> stages;
    grow_from_rectangle(coarse, task_, [&] { stages.push_back(coarse); });
    for (; !stages.empty(); stages.pop_back()) {
      if (mend(stages.back())) {
        Level fine = empty_level(level.size);
        refine_level(stages.back(), fine, track_, task_.progress);
        if (mend(fine)) {
          level = std::move(fine);
          return true;
        }
      }
    }
    return false;
  }

  [[nodiscard]] Grid finished(Level level) const {
    constexpr std::size_t nodes_in_a_share = 65'536;
    parallel_for(level.size.nodes(), nodes_in_a_share, [&](std::size_t begin, std::size_t end) {
      for (std::size_t k = begin; k < end; ++k) {
        level.grid.nodes[k] = track_.frame().from_unit(level.grid.nodes[k]);
      }
    });
    // Scaling there and back rounds, and these must not move at all.
    for (std::size_t k = 0; k < level.size.rim(); ++k) {
      const std::size_t node = level.size.node(k);
      const bool at_corner =
          k == level.size.corner(level.size.side_of(k)) &&
          distance(level.grid.nodes[node], given_.nodes[node]) < 1e-9 * track_.frame().size();
      if (at_corner || is_pinned(level, track_, k)) {
        level.grid.nodes[node] = given_.nodes[node];
      }
    }
    level.grid.spacing = given_.spacing;
    return std::move(level.grid);
  }

  const Grid& given_;
  const OptimizeOptions& options_;
  Spacing spacing_;
  Track track_;
  std::vector<LevelSize> sizes_;
  FirstGuess guess_;
  Reporter reporter_;
  Task task_;
};

}  // namespace

Grid optimize_anew(const Grid& grid, const ArcLength* shore, const OptimizeOptions& options,
                   const Progress& progress, const StepObserver& observer) {
  Grid made = Optimizer(grid, shore, options, progress, observer).run();
  made.masked.clear();
  return made;
}

}  // namespace trama

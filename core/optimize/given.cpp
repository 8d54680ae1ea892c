// A finished grid is improved in two ways: made anew from its boundary, which cures any tangle but
// forgets the inside, and relaxed where it stands. Whichever does no harm and is better wins.

#include "optimize/given.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/polygon.h"
#include "grid/cuts.h"
#include "optimize/anew.h"
#include "optimize/functionals.h"
#include "optimize/harm.h"
#include "optimize/in_place.h"
#include "optimize/level.h"
#include "optimize/part_way.h"

namespace trama {
namespace {

// If the whole way to the relaxed grid does harm somewhere, a part of it may not.
constexpr std::array shares_of_the_way{1.0, 0.5, 0.25};
// Of the progress bar, for each attempt anew. Relaxing takes the rest.
constexpr double share_of_an_attempt = 0.25;
// As shares of the perimeter and of its square: what rounding leaves of nothing.
constexpr double least_side = 1e-12;
constexpr double least_enclosed_area = 1e-14;
// No grid of even cells has sizes this far apart, so a classical functional must respect them.
constexpr double least_meant_size_range = 10;

/// No convex grid has a boundary that encloses nothing, or a side of no length.
bool can_be_filled(const Grid& grid) {
  const Ring ring = boundary_ring(grid);
  const LevelSize size{grid.ni, grid.nj};
  const std::vector<double> lengths = running_lengths(ring);
  const double perimeter = lengths.back();
  for (std::size_t side = 0; side < 4; ++side) {
    if (!(lengths[size.corner(side + 1)] - lengths[size.corner(side)] > least_side * perimeter)) {
      return false;
    }
  }
  return signed_area(ring) > least_enclosed_area * perimeter * perimeter;
}

bool is_evidently_clustered(const Grid& grid, const Quality& quality) {
  const Spacing spacing = evident_spacing(grid);
  return std::ranges::any_of(spacing.fractions, [](const auto& side) { return side.size() > 2; }) ||
         (quality.convex() &&
          quality.max_cell_size > least_meant_size_range * quality.min_cell_size);
}

/// The best of the grids that it is shown, starting with the given one.
class Contest {
 public:
  Contest(const Grid& given, const OptimizeOptions& options, const Standard& standard)
      : options_(options),
        standard_(standard),
        is_even_(options.functional != Functional::automatic &&
                 !is_evidently_clustered(given, standard.quality())),
        sizes_(is_even_ ? GivenSizes::even(given) : GivenSizes::kept(given)),
        distortion_(distortion_of(options.functional, true)),
        best_(given),
        rank_(rank_of(given, standard.quality(), true)) {}

  [[nodiscard]] const GivenSizes& sizes() const { return sizes_; }
  [[nodiscard]] const Distortion& distortion() const { return distortion_; }

  /// Returns whether `grid` is convex and does no harm.
  bool enter(Grid grid) {
    grid.masked = best_.masked;
    const Quality quality = measure_quality(grid, options_.alpha);
    const bool is_harmless =
        standard_.is_outline_kept(grid) && (is_even_ || standard_.is_spacing_kept(grid)) &&
        (options_.functional != Functional::automatic || standard_.is_shape_kept(quality));
    if (const Rank rank = rank_of(grid, quality, is_harmless); rank < rank_) {
      rank_ = rank;
      best_ = std::move(grid);
    }
    return is_harmless && quality.convex();
  }

  [[nodiscard]] Grid winner() && { return std::move(best_); }

 private:
  /// Lower is better: whether it is not convex, whether it does harm, its faults and its measure.
  using Rank = std::tuple<bool, bool, std::size_t, double>;

  [[nodiscard]] Rank rank_of(const Grid& grid, const Quality& quality, bool is_harmless) const {
    const double measure = options_.functional == Functional::automatic || quality.folded_cells > 0
                               ? -quality.min_scaled_jacobian - quality.mean_scaled_jacobian
                               : sizes_.energy(grid, distortion_);
    return {!quality.convex(), !is_harmless, quality.non_convex_cells, measure};
  }

  const OptimizeOptions& options_;
  const Standard& standard_;
  bool is_even_;
  GivenSizes sizes_;
  Distortion distortion_;
  Grid best_;
  Rank rank_;
};

}  // namespace

Grid optimize_given(const Grid& grid, const OptimizeOptions& options, const Progress& progress,
                    const StepObserver& observer) {
  const Standard standard(grid, options.alpha);
  if (standard.quality().wet_cells == 0 || !std::isnormal(mean_wet_area(grid)) ||
      mean_wet_area(grid) < 0) {
    return grid;
  }
  Contest contest(grid, options, standard);
  const bool is_paired = !find_cuts(grid).empty();
  if (standard.quality().wet_cells == grid.cell_count() && can_be_filled(grid) &&
      !(is_paired && standard.is_sound())) {
    const auto enter_anew = [&](BoundaryMotion motion, double start) {
      return contest.enter(optimize_anew(grid, nullptr, {options.functional, motion, options.alpha},
                                         progress.part(start, start + share_of_an_attempt),
                                         observer));
    };
    const bool may_slide = options.boundary == BoundaryMotion::slide && !is_paired;
    const bool is_made = (may_slide && enter_anew(BoundaryMotion::slide, 0)) ||
                         enter_anew(BoundaryMotion::fixed, share_of_an_attempt);
    // Unfolding so much where it stands would take far longer, and has nothing to save.
    if (is_made && standard.is_tangled()) {
      progress.advance(1);
      return std::move(contest).winner();
    }
  }
  const Grid relaxed = relax_in_place(grid, contest.sizes(), contest.distortion(), options.alpha,
                                      progress.part(2 * share_of_an_attempt, 1));
  bool is_done = contest.enter(relaxed) || standard.quality().non_convex_cells > 0;
  for (const double share : shares_of_the_way) {
    is_done = is_done ||
              contest.enter(part_way(grid, relaxed, share, standard.quality().min_scaled_jacobian));
  }
  progress.advance(1);
  return std::move(contest).winner();
}

}  // namespace trama

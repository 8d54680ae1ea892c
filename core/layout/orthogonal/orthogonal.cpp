#include "layout/orthogonal/orthogonal.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "layout/orthogonal/division.h"
#include "layout/orthogonal/fit.h"
#include "layout/orthogonal/starts.h"

namespace trama::orthogonal {
namespace {

// A coarser level would not know the water's shape.
constexpr double least_cells_on_a_level = 300;
// In cells. The shore is seen in such steps when the squares are turned to it.
constexpr double step_along_the_shore = 6;
// Shares of the cells that were asked for: what is aimed at, and just under what is promised.
constexpr double count_aimed_within = 0.05;
constexpr double count_promised_within = 0.14;
// Few cells are hard to count and cheap to try, so the tries are limited by their cells together.
constexpr double cells_to_try = 50'000;
constexpr double least_tries = 4;
constexpr double most_tries = 60;
// The share of each limit that is left for the rounding of files and of projections.
constexpr double spared_for_rounding = 0.005;

ModelLimits limits_for(const CellSizes& sizes) {
  double factor = 1;
  for (const Refinement& one : sizes.refinements) {
    factor = std::max(factor, one.factor);
  }
  constexpr ModelLimits whole;
  constexpr double share = 1 - spared_for_rounding;
  return {share * whole.cosine, 1 + share * (whole.growth - 1), share * whole.aspect * factor};
}

/// The wet cells and one dry cell on every side.
Grid cropped(const Net& net) {
  const Grid& grid = net.grid;
  CellIndex first{grid.ni, grid.nj};
  CellIndex last;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j)) {
        first = {std::min(first.i, i), std::min(first.j, j)};
        last = {std::max(last.i, i), j};
      }
    }
  }
  const auto lines = [](std::size_t from, std::size_t to) {
    std::vector<double> indices(to - from + 4);
    std::iota(indices.begin(), indices.end(), static_cast<double>(from) - 1);
    return indices;
  };
  return resampled(net, lines(first.i, last.i), lines(first.j, last.j)).grid;
}

/// One way from a coarse start to a finished grid. Level 0 is the last, and each before it has
/// cells twice as wide.
class Attempt {
 public:
  Attempt(const Water& water, const CellSizes& sizes, Net start, int level, Vigour vigour)
      : water_(water),
        sizes_(sizes),
        limits_(limits_for(sizes)),
        net_(std::move(start)),
        first_level_(level),
        next_level_(level),
        vigour_(vigour) {}

  /// Fits the levels down to `level`. False if the grid has broken a promise.
  bool run_to(int level, const Progress& progress) {
    for (; next_level_ >= level; --next_level_) {
      const ShoreIndex shore(water_, std::ldexp(sizes_.size, next_level_));
      if (next_level_ < first_level_) {
        net_ = next_level_ > 0 ? halved(net_, wet_) : last_net(shore);
      }
      const double share = std::ldexp(1, level - next_level_);
      wet_ = fit_to_shore(net_, shore, limits_, vigour_,
                          {next_level_ == first_level_, next_level_ == 0},
                          progress.part(next_level_ == first_level_ ? 0 : share / 2, share));
      if (wet_.count == 0 ||
          (next_level_ == 0 && !enforce(net_, shore, limits_, progress.part(1, 1)))) {
        return false;
      }
      smooth_land(net_, shore, progress.part(share, share));
    }
    return !overlaps_itself(net_.grid) &&
           (level > 0 || !is_counted() || miss(wet_.count, sizes_.cells) <= count_promised_within);
  }

  [[nodiscard]] Grid grid() const { return cropped(net_); }

 private:
  /// Bands hold more cells than the sizes' count foresees. If a size was asked for, that stays.
  [[nodiscard]] bool is_counted() const { return sizes_.is_by_count || sizes_.refinements.empty(); }

  static double miss(std::size_t count, double wanted) {
    return std::abs(static_cast<double>(count) / wanted - 1);
  }

  /// Where the water is narrower than a cell its area does not tell the count, so that is tried.
  [[nodiscard]] Net last_net(const ShoreIndex& shore) const {
    const double wanted = sizes_.cells;
    Division division{wanted * wet_.area / shore.water_area(), is_counted(),
                      vigour_ != Vigour::none};
    if (!is_counted()) {
      division.cells = wet_.area / (sizes_.size * sizes_.size);
      return divided(net_, wet_, sizes_.refinements, division);
    }
    Net best;
    double least_miss = HUGE_VAL;
    const double tries = std::clamp(cells_to_try / wanted, least_tries, most_tries);
    for (int k = 0; k < tries && least_miss > count_aimed_within; ++k) {
      Net net = divided(net_, wet_, sizes_.refinements, division);
      const std::size_t count = choose_wet_cells(net.grid, shore).count;
      if (k == 0 || (count > 0 && miss(count, wanted) < least_miss)) {
        least_miss = miss(count, wanted);
        best = std::move(net);
      }
      // Steps of unlike lengths do not go back and forth over one jump in the count.
      division.cells *=
          std::pow(std::clamp(wanted / static_cast<double>(count), 0.5, 2.0), 1 / (1.0 + k % 5));
    }
    return best;
  }

  const Water& water_;
  const CellSizes& sizes_;
  ModelLimits limits_;
  Net net_;
  WetCells wet_;
  int first_level_, next_level_;
  Vigour vigour_;
};

}  // namespace

Grid lay_out(const Water& water, const CellSizes& sizes, const Progress& progress) {
  int level = 1;
  while (water.area() / std::pow(std::ldexp(sizes.size, level + 1), 2) >= least_cells_on_a_level) {
    ++level;
  }
  const Net squares = squares_over(water, std::ldexp(sizes.size, level),
                                   main_direction(water, step_along_the_shore * sizes.size));
  for (const Vigour vigour : {Vigour::keen, Vigour::calm}) {
    Attempt attempt(water, sizes, squares, level, vigour);
    if (attempt.run_to(0, progress)) {
      return attempt.grid();
    }
  }
  // Rectangles that never move are within the limits, though a very few may miss their count.
  Attempt plain(water, sizes, squares, level, Vigour::none);
  plain.run_to(0, progress);
  return plain.grid();
}

}  // namespace trama::orthogonal

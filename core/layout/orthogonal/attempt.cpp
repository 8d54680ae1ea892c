#include "layout/orthogonal/attempt.h"

#include <algorithm>
#include <numeric>

#include "layout/orthogonal/division.h"

namespace trama::orthogonal {
namespace {

// Shares of the cells that were asked for: what is aimed at, and just under what is promised.
constexpr double count_aimed_within = 0.05;
constexpr double count_promised_within = 0.14;
// Few cells are hard to count and cheap to try, so the tries are limited by their cells together.
constexpr double cells_to_try = 50'000;
constexpr double least_tries = 4;
constexpr double most_tries = 60;
// Overlaps that take more to cure are not mere grazes.
constexpr int paring_rounds = 8;
constexpr double most_area_pared = 0.02;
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

double miss(std::size_t count, double wanted) {
  return std::abs(static_cast<double>(count) / wanted - 1);
}

}  // namespace

Attempt::Attempt(const Water& water, const CellSizes& sizes, Net start, int level, Vigour vigour)
    : water_(water),
      sizes_(sizes),
      limits_(limits_for(sizes)),
      net_(std::move(start)),
      first_level_(level),
      next_level_(level),
      vigour_(vigour) {}

bool Attempt::run_to(int level, const Progress& progress) {
  for (; next_level_ >= level; --next_level_) {
    const ShoreIndex shore(water_, std::ldexp(sizes_.size, next_level_));
    if (next_level_ == 0) {
      divide_at_last(shore);
    } else {
      if (next_level_ < first_level_) {
        net_ = halved(net_, wet_);
      }
      wet_ = choose_anew(net_, shore);
    }
    const double share = std::ldexp(1, level - next_level_);
    const LevelRole role{next_level_ == first_level_, next_level_ == 0};
    fit_to_shore(net_, wet_, shore, limits_, vigour_, role,
                 progress.part(role.is_first ? 0 : share / 2, share));
    if (wet_.count == 0 || (role.is_last && !settle(shore, progress.part(1, 1)))) {
      return false;
    }
    if (vigour_ != Vigour::none) {
      smooth_land(net_, shore, role, progress.part(share, share));
    }
  }
  return level > 0 || !is_counted() || miss(wet_.count, sizes_.cells) <= count_promised_within;
}

// Banks that are far apart in the array may meet on the ground, as at the neck of a meander. The
// cells that overlap there are dried for good.
bool Attempt::settle(const ShoreIndex& shore, const Progress& progress) {
  std::vector<std::uint8_t> barred;
  for (int round = 0;
       round < paring_rounds && wet_.count > 0 && enforce(net_, shore, limits_, progress);
       ++round) {
    const std::vector<CellIndex> overlapping = overlapping_cells(net_.grid);
    if (overlapping.empty()) {
      return true;
    }
    if (barred.empty()) {
      barred = far_land(net_.grid, 1);
    }
    for (const CellIndex cell : overlapping) {
      barred[cell.j * (net_.grid.ni - 1) + cell.i] = 1;
    }
    const double area = wet_.area;
    wet_ = choose_wet_cells(net_.grid, shore, barred);
    if (wet_.area < (1 - most_area_pared) * area) {
      break;
    }
  }
  return false;
}

// Bands hold more cells than the sizes' count foresees. If a size was asked for, that stays.
bool Attempt::is_counted() const { return sizes_.is_by_count || sizes_.refinements.empty(); }

// Where the water is narrower than a cell its area does not tell the count, so that is tried.
void Attempt::divide_at_last(const ShoreIndex& shore) {
  const Net coarse = std::move(net_);
  const WetCells coarse_wet = wet_;
  const double wanted =
      is_counted() ? sizes_.cells : shore.water_area() / (sizes_.size * sizes_.size);
  Division division{wanted * wet_.area / shore.water_area(), is_counted(), vigour_ != Vigour::none};
  const double tries =
      is_counted() ? std::clamp(cells_to_try / wanted, least_tries, most_tries) : 1;
  for (int k = 0; k < tries && (k == 0 || miss(wet_.count, wanted) > count_aimed_within); ++k) {
    Net net = divided(coarse, coarse_wet, sizes_.refinements, division);
    const WetCells wet = choose_anew(net, shore);
    if (k == 0 || (wet.count > 0 && miss(wet.count, wanted) < miss(wet_.count, wanted))) {
      net_ = std::move(net);
      wet_ = wet;
    }
    // Steps of unlike lengths do not go back and forth over one jump in the count.
    division.cells *=
        std::pow(std::clamp(wanted / static_cast<double>(wet.count), 0.5, 2.0), 1 / (1.0 + k % 5));
  }
}

Grid Attempt::cropped() const {
  const auto [first, last] = wet_bounds(net_.grid);
  const auto lines = [](std::size_t from, std::size_t to) {
    std::vector<double> indices(to - from + 4);
    std::iota(indices.begin(), indices.end(), static_cast<double>(from) - 1);
    return indices;
  };
  return resampled(net_, lines(first.i, last.i), lines(first.j, last.j)).grid;
}

}  // namespace trama::orthogonal

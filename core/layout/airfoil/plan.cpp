#include "layout/airfoil/plan.h"

#include <algorithm>

#include "layout/airfoil/series.h"

namespace trama::airfoil {
namespace {

constexpr double usual_cells = 30'000;
// Of the layers and the wake's cells. Past the second, drag comes out visibly wrong.
constexpr double usual_growth = 1.19;
constexpr double tolerable_growth = 1.25;
constexpr std::size_t fewest_around = 16;
constexpr std::size_t fewest_layers = 2;
// In chords. Thinner cells drown in the rounding of their coordinates.
constexpr double thinnest_first_cell = 1e-11;
constexpr double nearest_far_field = 0.1;
constexpr double farthest_far_field = 1e5;

/// The nearest multiple of a power of two, which a multigrid solver can halve, within a few
/// percent.
std::size_t halvable(double count, std::size_t fewest) {
  const double unit = std::exp2(std::max(1.0, std::floor(std::log2(count / 10))));
  return std::max(fewest, static_cast<std::size_t>(unit * std::round(count / unit)));
}

/// In cells, round the body and away from it.
GridSize cells_each_way(const GridOptions& size, const Plan& plan) {
  const GridOptions unset;
  if (size.cells == 0 && (size.ni != unset.ni || size.nj != unset.nj)) {
    if (size.ni <= fewest_around || size.nj <= fewest_layers) {
      throw UsageError(message("a grid round a body needs at least %1x%2 nodes, not %3x%4",
                               fewest_around + 1, fewest_layers + 1, size.ni, size.nj));
    }
    return {size.ni - 1, size.nj - 1};
  }
  const double cells = size.cells > 0 ? static_cast<double>(size.cells) : usual_cells;
  // Without a boundary layer to resolve, this many layers keep the cells about square.
  constexpr double fewest_usual_layers = 64;
  const double usual_layers =
      std::max(fewest_usual_layers, cells_to_cover(plan.far_field, plan.first_cell, usual_growth));
  const std::size_t layers = halvable(usual_layers * std::sqrt(cells / usual_cells), fewest_layers);
  // However many layers a very thin first cell takes, the usual grid keeps enough for the wall.
  constexpr std::size_t fewest_usual_around = 320;
  return {halvable(cells / static_cast<double>(layers),
                   size.cells > 0 ? fewest_around : fewest_usual_around),
          layers};
}

void require_room(const Plan& plan) {
  if (plan.far_field < nearest_far_field || plan.far_field > farthest_far_field) {
    throw UsageError(message("--far-field must be from %1 to %2 chords, not %3", nearest_far_field,
                             farthest_far_field, plan.far_field));
  }
  if (plan.first_cell < thinnest_first_cell || plan.first_cell >= plan.far_field / 2) {
    throw UsageError(message(
        "the first cell would be %1 chords high, but must be from %2 to half the far field; "
        "check --reynolds and --y-plus, or --first-cell",
        plan.first_cell, thinnest_first_cell));
  }
}

/// Gives the wake its share of the `around` cells, and returns the growth that they have.
double share_with_wake(Plan& plan, const std::vector<Station>& stations, std::size_t around) {
  // A ragged body would leave the wake nothing.
  constexpr double most_wall = 260;
  const std::vector<double> lengths = cell_lengths(stations, 1);
  const double wake = cells_to_cover(plan.far_field, lengths[0], usual_growth);
  const double wall = std::min(most_wall, cells_before(stations, lengths).back());
  const double coarseness = (2 * wake + wall) / static_cast<double>(around);
  // To keep its growth tolerable each bank may take up to this part of the cells.
  constexpr double largest_share = 0.21;
  const double needed =
      std::min(std::ceil(cells_to_cover(plan.far_field, coarseness * lengths[0], tolerable_growth)),
               largest_share * static_cast<double>(around));
  plan.wake_cells =
      static_cast<std::size_t>(std::max({2.0, std::round(wake / coarseness), needed}));
  return growth_to_cover(plan.far_field, coarseness * lengths[0], plan.wake_cells);
}

}  // namespace

double first_cell_height(const AirfoilOptions& options) {
  const double skin_friction = 0.026 * std::pow(options.reynolds, -1.0 / 7);
  return options.first_cell > 0
             ? options.first_cell
             : options.y_plus / (options.reynolds * std::sqrt(skin_friction / 2));
}

Plan make_plan(const std::vector<Station>& stations, bool has_wake, const GridOptions& size,
               const AirfoilOptions& options) {
  Plan plan{.first_cell = first_cell_height(options), .far_field = options.far_field};
  require_room(plan);
  const GridSize cells = cells_each_way(size, plan);
  plan.layers = cells.nj;
  const double growth = growth_to_cover(plan.far_field, plan.first_cell, plan.layers);
  const double wake_growth = has_wake ? share_with_wake(plan, stations, cells.ni) : 1;
  if (std::max(growth, wake_growth) > tolerable_growth) {
    const GridSize usual = cells_each_way({}, plan);
    const std::size_t ni =
        1 + (wake_growth > tolerable_growth ? std::max(usual.ni, cells.ni / 8 * 10) : cells.ni);
    const std::size_t nj = 1 + (growth > tolerable_growth ? usual.nj : cells.nj);
    plan.warnings.push_back(
        growth > tolerable_growth
            ? message("the layers have a growth of %1, and above %2 a solver loses accuracy; "
                      "use more cells (--size %3x%4)",
                      std::ceil(100 * growth) / 100, tolerable_growth, ni, nj)
            : message("the wake's cells have a growth of %1, and above %2 a solver loses accuracy; "
                      "use more cells (--size %3x%4)",
                      std::ceil(100 * wake_growth) / 100, tolerable_growth, ni, nj));
  }
  if (static_cast<double>(plan.layers) * plan.first_cell > plan.far_field) {
    plan.warnings.push_back(
        message("%1 layers as high as the first cell would pass the far field, so they are thinner",
                plan.layers));
  }
  plan.wall_cells = cells.ni - 2 * plan.wake_cells;
  return plan;
}

}  // namespace trama::airfoil

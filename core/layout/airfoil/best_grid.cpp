#include "layout/airfoil/best_grid.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/crossings.h"
#include "grid/cell.h"
#include "layout/airfoil/layers.h"
#include "layout/airfoil/march.h"
#include "layout/airfoil/wake.h"

namespace trama::airfoil {
namespace {

// In the order in which they are tried. The first suits nearly every airfoil.
constexpr std::array<MarchStyle, 5> march_styles{{{1}, {3}, {9}, {0.3, true}, {1, true}}};
// A grid's worst corner, as a part of the one that the wall's own corners force: good enough to
// look no further, and fair enough to do without the uneven layers that draining leaves.
constexpr double good_corner = 0.9;
constexpr double fair_corner = 0.6;
// Below this, unless that is fair, a bay is better closed.
constexpr double usable_corner = 0.2;

double worst_corner(const Grid& grid) {
  double worst = 1;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      worst = std::min(worst, CellShape(grid, i, j).scaled_jacobian());
    }
  }
  return worst;
}

double best_possible_corner(const Front& wall) {
  double worst = 1;
  for (const Bend& bend : bends_of(wall)) {
    worst = std::min(worst, std::cos(bend.turn / 2));
  }
  return worst;
}

/// Takes the rounding out of a grid that is its own mirror image, so that its lift is exactly zero.
void perfect_symmetry(Grid& grid) {
  constexpr double rounding = 1e-9;
  const auto image = [&](std::size_t i, std::size_t j) {
    const Point other = grid.at(grid.ni - 1 - i, j);
    return Point{other.x, -other.y};
  };
  for (std::size_t i = 0; i < grid.ni; ++i) {
    if (distance(grid.at(i, 0), image(i, 0)) > rounding * (1 + norm(grid.at(i, 0)))) {
      return;
    }
  }
  for (std::size_t j = 0; j < grid.nj; ++j) {
    for (std::size_t i = 0; 2 * i < grid.ni; ++i) {
      grid.at(i, j) = mix(grid.at(i, j), image(i, j), 0.5);
      grid.at(grid.ni - 1 - i, j) = image(grid.ni - 1 - i, j);
    }
  }
}

}  // namespace

std::optional<Grid> best_grid_round(const Ring& wall, Point stream, const Plan& plan,
                                    const Progress& progress) {
  if (!find_crossings(wall, 1).empty()) {
    return std::nullopt;
  }
  const bool has_wake = plan.wake_cells > 0;
  const Front first =
      has_wake ? with_wake(wall, stream, plan.far_field, plan.wake_cells) : Front{wall, true};
  const std::vector<double> thickening =
      has_wake ? wake_thickening(first, plan.wake_cells, plan.first_cell, plan.layers)
               : std::vector<double>();
  const double possible = best_possible_corner(first);
  std::optional<Grid> best;
  double best_corner = std::min(usable_corner, fair_corner * possible);
  for (const MarchStyle style : march_styles) {
    if (best && best_corner >= (style.drains_bays ? fair_corner : good_corner) * possible) {
      break;
    }
    const std::vector<Front> fronts =
        march(first, plan.first_cell, plan.far_field, style, progress);
    if (fronts.empty()) {
      continue;
    }
    Grid grid = lay_layers(fronts, plan.first_cell, plan.layers, thickening);
    perfect_symmetry(grid);
    if (const double corner = worst_corner(grid); corner > best_corner) {
      best = std::move(grid);
      best_corner = corner;
    }
  }
  return best;
}

}  // namespace trama::airfoil

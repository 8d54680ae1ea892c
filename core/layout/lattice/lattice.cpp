#include "layout/lattice/lattice.h"

#include <span>

#include "layout/lattice/fit.h"
#include "layout/lattice/sheet_map.h"

namespace trama::lattice {
namespace {

/// One try at the corners. Each makes the lattice turn less with the water than the last.
struct Attempt {
  double stiffness;
  double corner_price;
  double most_strain;  // Of parting the arms, for each cell.
  double enough;       // With a plan within this factor of the usual strain, no more are made.
};
constexpr std::array<Attempt, 7> attempts{{{0, 1, 0.05, 1},
                                           {0.3, 1, 0.08, 1.3},
                                           {1, 1, 0.12, 2},
                                           {3, 1, 0.2, HUGE_VAL},
                                           {3, 3, 0.4, HUGE_VAL},
                                           {6, 8, 0.6, HUGE_VAL},
                                           {15, 25, 1, HUGE_VAL}}};

/// Sides that fit in one array, and the map that goes with them.
struct Plan {
  Sides sides;
  std::vector<int> levels;
  std::vector<Point> image;
  double strain;
};
// What a good plan has, for each square's worth of rim.
constexpr double usual_strain_of_a_square = 0.07;
constexpr double hopeless_strain = 40;
// Of the number of cells.
constexpr double count_tolerance = 0.04;
constexpr int count_rounds = 7;

/// Rounds the sides, at the scale that gives about the cells asked for.
std::optional<std::vector<int>> counted_levels(const Sheet& sheet, const Sides& sides,
                                               const std::vector<Point>& image, double cells,
                                               double most_strain, const Progress& progress) {
  double area = 0;
  for (Index edge = 0; edge < sheet.rim.size(); ++edge) {
    area += cross(image[edge], image[sheet.rim.next[edge]]) / 2;
  }
  Point scale = (area > 0 ? std::sqrt(cells / area) : 1) * Point{1, 1};
  std::optional<std::vector<int>> best;
  double best_ratio = HUGE_VAL;
  Point best_scale = scale;
  for (int round = 0; round < count_rounds && std::abs(best_ratio - 1) > count_tolerance; ++round) {
    if (round > 0) {
      // A narrow river's width comes in whole cells, so at last only its length can give.
      const double share = round < 3 ? 0.5 : round % 2;
      scale = {best_scale.x / std::pow(best_ratio, share),
               best_scale.y / std::pow(best_ratio, 1 - share)};
    }
    auto levels = whole_levels(sheet, sides, image, scale, most_strain * cells, progress);
    if (!levels && !best) {
      break;
    }
    const double ratio = levels ? std::max(cells_within(sides, *levels), 1.0) / cells : HUGE_VAL;
    if (std::abs(ratio - 1) < std::abs(best_ratio - 1)) {
      best = std::move(levels);
      best_ratio = ratio;
      best_scale = scale;
    }
  }
  return best;
}

std::optional<Grid> in_cell_units(const CleanWater& water, const CellSizes& sizes,
                                  const Progress& progress) {
  const std::optional<Sheet> sheet = make_sheet(water.coarse, sizes);
  if (!sheet) {
    return std::nullopt;
  }
  progress.advance(0.1);
  WayFinder finder(*sheet, sizes.cells, progress);
  SheetMap map(*sheet, progress);
  std::vector<Plan> plans;
  const auto fit_best = [&](const Progress& part) -> std::optional<Grid> {
    std::stable_sort(plans.begin(), plans.end(),
                     [](const Plan& a, const Plan& b) { return a.strain < b.strain; });
    for (const Plan& plan : std::exchange(plans, {})) {
      std::optional<Draft> draft =
          extract(water, *sheet, plan.sides, plan.levels, plan.image, progress);
      if (draft && fit(*draft, water.shores, sizes, part)) {
        return std::move(draft->grid);
      }
    }
    return std::nullopt;
  };
  double done = 0.2;
  const double usual_strain = usual_strain_of_a_square * sheet->raggedness();
  for (const Attempt& attempt : std::span(attempts).subspan(finder.has_large_islands() ? 1 : 0)) {
    progress.advance(done);
    const Ways ways = finder.choose(attempt.stiffness, attempt.corner_price);
    Sides sides(sheet->rim, ways);
    map.lay_out(sides, ways);
    if (!(map.strain() < hopeless_strain)) {
      continue;
    }
    std::optional<std::vector<int>> levels =
        counted_levels(*sheet, sides, map.image(), sizes.cells, attempt.most_strain, progress);
    if (levels) {
      map.pin(sides, *levels);
      plans.push_back({std::move(sides), std::move(*levels), map.image(), map.strain()});
    }
    done = std::lerp(done, 1.0, 0.25);
    if (std::ranges::any_of(
            plans, [&](const Plan& plan) { return plan.strain < attempt.enough * usual_strain; })) {
      if (std::optional<Grid> grid = fit_best(progress.part(done, std::lerp(done, 1.0, 0.9)))) {
        return grid;
      }
      done = std::lerp(done, 1.0, 0.9);
    }
  }
  return std::nullopt;
}

}  // namespace
}  // namespace trama::lattice

namespace trama {

std::optional<Grid> fitted_lattice(const Water& water, const CellSizes& sizes,
                                   const Progress& progress, Warnings* left_out) {
  const Point origin = water.rings[0][0];
  Water scaled = water;
  for (Ring& ring : scaled.rings) {
    for (Point& point : ring) {
      point = (point - origin) / sizes.size;
    }
  }
  CellSizes unit = sizes;
  unit.size = 1;
  for (Refinement& one : unit.refinements) {
    one = {(one.centre - origin) / sizes.size, one.radius / sizes.size, one.factor};
  }
  const std::optional<lattice::CleanWater> cleaned = lattice::clean(scaled, unit, progress);
  std::optional<Grid> grid =
      cleaned ? lattice::in_cell_units(*cleaned, unit, progress) : std::nullopt;
  if (grid && left_out != nullptr) {
    const auto warn = [&](const lattice::Omissions& lost, const auto& words) {
      if (const Point place = origin + sizes.size * lost.place; lost.count > 0) {
        left_out->push_back(words(lost.count, place).at(place));
      }
    };
    warn(cleaned->islands, [](std::size_t count, Point place) {
      return message("islands smaller than a cell are left out: %1, the largest at %2", count,
                     place);
    });
    warn(cleaned->inlets, [](std::size_t count, Point place) {
      return message("inlets narrower than half a cell are left out: %1, the longest at %2", count,
                     place);
    });
  }
  if (grid) {
    lattice::carry_over_land(*grid);
    for (Point& node : grid->nodes) {
      node = origin + sizes.size * node;
    }
  }
  return grid;
}

}  // namespace trama

#include "layout/lattice/lattice.h"

#include "layout/lattice/fit.h"
#include "layout/lattice/sheet_map.h"
#include "layout/lattice/tune.h"

namespace trama::lattice {
namespace {

/// One try at the corners. Each makes the lattice turn less with the water than the last.
struct Attempt {
  double stiffness;
  double corner_price;
  double most_strain;  // For each cell.
};
constexpr std::array<Attempt, 6> attempts{
    {{0, 1, 0.05}, {0.3, 1, 0.08}, {1, 1, 0.12}, {3, 1, 0.2}, {3, 4, 0.4}, {10, 15, 1}}};
// Of the number of cells.
constexpr double count_tolerance = 0.04;
constexpr int count_rounds = 4;

/// Rounds the sides, at the scale that gives about the cells asked for.
std::optional<std::vector<int>> counted_levels(const Sheet& sheet, const Sides& sides,
                                               const std::vector<Point>& image, double cells,
                                               double most_strain, const Progress& progress) {
  double area = 0;
  for (Index edge = 0; edge < sheet.rim.size(); ++edge) {
    area += cross(image[edge], image[sheet.rim.next[edge]]) / 2;
  }
  double scale = area > 0 ? std::sqrt(cells / area) : 1;
  std::optional<std::vector<int>> best;
  double least_error = HUGE_VAL;
  for (int round = 0; round < count_rounds && least_error > count_tolerance; ++round) {
    auto levels = whole_levels(sheet, sides, image, scale, most_strain * cells, progress);
    if (!levels) {
      break;
    }
    const double ratio = std::max(cells_within(sides, *levels), 1.0) / cells;
    if (std::abs(ratio - 1) < least_error) {
      least_error = std::abs(ratio - 1);
      best = std::move(levels);
    }
    scale /= std::sqrt(ratio);
  }
  return best;
}

std::optional<Grid> in_cell_units(const CleanWater& water, const CellSizes& sizes,
                                  const Progress& progress) {
  SAY("cleaned");
  const std::optional<Sheet> sheet = make_sheet(water.coarse, sizes);
  if (!sheet) {
    SAY("no sheet");
    return std::nullopt;
  }
  SAY("sheet %zu", sheet->size());
  progress.advance(0.1);
  WayFinder finder(*sheet, sizes.cells, progress);
  SheetMap map(*sheet, progress);
  // Only the first attempt usually runs, so each takes most of what is left.
  double done = 0.2;
  for (const Attempt& attempt : attempts) {
    const Progress part = progress.part(done, std::lerp(done, 1.0, 0.8));
    part.advance(0);
    const Ways ways = finder.choose(attempt.stiffness, attempt.corner_price);
    const Sides sides(sheet->rim, ways);
    SAY("ATTEMPT sides %zu", sides.all.size());
    part.advance(0.1);
    map.lay_out(sides, ways);
    SAY("mapped");
    part.advance(0.3);
    const std::optional<std::vector<int>> levels =
        counted_levels(*sheet, sides, map.image(), sizes.cells, attempt.most_strain, progress);
    done = std::lerp(done, 1.0, levels ? 0.8 : 0.25);
    if (!levels) {
      continue;
    }
    SAY("rounded");
    map.pin(sides, *levels);
    SAY("pinned");
    part.advance(0.5);
    std::optional<Draft> draft = extract(water, *sheet, sides, *levels, map.image(), progress);
    SAY("extracted");
    if (draft && fit(*draft, water.shores, sizes, part.part(0.6, 1))) {
      return std::move(draft->grid);
    }
  }
  return std::nullopt;
}

}  // namespace
}  // namespace trama::lattice

namespace trama {

std::optional<Grid> fitted_lattice(const Water& water, const CellSizes& sizes,
                                   const Progress& progress, Warnings* left_out) {
  SAY("start");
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
  SAY("done");
  return grid;
}

}  // namespace trama

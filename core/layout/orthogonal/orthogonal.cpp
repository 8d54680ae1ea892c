#include "layout/orthogonal/orthogonal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "layout/lattice/lattice.h"
#include "layout/orthogonal/attempt.h"
#include "layout/orthogonal/blame.h"
#include "layout/orthogonal/starts.h"

namespace trama::orthogonal {
namespace {

// The fewest cells on the level where squares start, where a lattice does, and where they are
// compared. A coarser level would not know the water's shape.
constexpr double least_cells_of_squares = 300;
constexpr double least_cells_of_a_lattice = 600;
constexpr double least_cells_to_compare = 1500;
// In cells. The shore is seen in such steps when the squares are turned to it.
constexpr double step_along_the_shore = 6;
// A lattice's search may settle on corners that orthogonal lines cannot turn, and settles on others
// at another size. That is worth trying where the shore is smooth enough for lines to follow it
// closely, but they do not yet. The bounds are on the blame for each of the lattice's cells.
constexpr std::array<double, 4> lattice_scales{1, 0.87, 1.13, 0.94};
constexpr double blame_of_a_ragged_shore = 0.005;
constexpr double blame_of_a_close_fit = 0.0003;

// With less of the open edges outermost, the next start is finished too.
constexpr double enough_outermost = 0.9;

int coarsest_level_with(double cells, const Water& water, const CellSizes& sizes) {
  int level = 0;
  while (water.area() / std::pow(std::ldexp(sizes.size, level + 1), 2) >= cells) {
    ++level;
  }
  return level;
}

/// No coarser than the water is wide, lest a river be lost.
int level_for_a_lattice(const Water& water, const CellSizes& sizes) {
  double banks = 0;
  Point last = water.rings[0].back();
  for (const Point point : water.rings[0]) {
    banks += distance(std::exchange(last, point), point);
  }
  int level = coarsest_level_with(least_cells_of_a_lattice, water, sizes);
  while (level > 1 && std::ldexp(sizes.size, level) > 2 * water.area() / banks) {
    --level;
  }
  return std::max(level, 1);
}

/// About how many nodes the array of `level` has at the last.
double last_nodes(const Grid& grid, int level) {
  return std::ldexp(static_cast<double>(grid.nodes.size()), 2 * level);
}

/// None if there is no lattice, or its array would grow too large.
std::optional<Grid> lattice_to_start_from(const Water& water, const CellSizes& coarse, int level,
                                          const Progress& progress) {
  try {
    std::optional<Grid> lattice = fitted_lattice(water, coarse, progress);
    return lattice && last_nodes(*lattice, level) <= most_nodes ? lattice : std::nullopt;
  } catch (const Error&) {
    return {};
  }
}

/// The best attempt from a fitted lattice, with its first level done.
std::optional<Attempt> from_a_lattice(const Water& water, const CellSizes& sizes, int level,
                                      std::span<const OpenEdge> open_edges,
                                      const Progress& progress) {
  std::optional<Attempt> best;
  double least = HUGE_VAL;
  for (const double scale : lattice_scales) {
    const Progress part = progress.part(scale == 1 ? 0 : 1, 1);
    const double size = scale * std::ldexp(sizes.size, level);
    const CellSizes coarse = cell_sizes(water, 0, size, {});
    if (const std::optional<Grid> lattice =
            lattice_to_start_from(water, coarse, level, part.part(0, 0.7))) {
      Attempt attempt(water, sizes, carried_over_land(*lattice, size), level, Vigour::keen);
      if (attempt.run_to(level, part.part(0.7, 1))) {
        const double blame = blame_of(attempt.net(), attempt.wet(), open_edges) / coarse.cells;
        if (blame < least) {
          least = blame;
          best.emplace(std::move(attempt));
        }
      }
    }
    if (least > blame_of_a_ragged_shore || least < blame_of_a_close_fit) {
      break;
    }
  }
  return best;
}

}  // namespace

Grid lay_out(const Water& water, const CellSizes& sizes, const Progress& progress,
             std::span<const OpenEdge> open_edges) {
  const int level = std::max(coarsest_level_with(least_cells_of_squares, water, sizes), 1);
  const auto squares_on = [&](const Chart& chart) {
    return squares_over(water, std::ldexp(sizes.size, level), chart);
  };
  const Net squares = squares_on(Chart::along_shore(water, step_along_the_shore * sizes.size));
  if (const double nodes = last_nodes(squares.grid, level); nodes > most_nodes) {
    throw UsageError(
        message("an orthogonal array over this water would have %1 nodes, and the limit is %2; ask "
                "for fewer or larger cells",
                static_cast<std::size_t>(nodes), most_nodes));
  }
  std::vector<Attempt> attempts{{water, sizes, squares, level, Vigour::keen}};
  if (!open_edges.empty()) {
    attempts.emplace_back(water, sizes, squares_on(Chart::along_edges(water, open_edges)), level,
                          Vigour::keen);
  }
  const int lattice_level = level_for_a_lattice(water, sizes);
  if (auto attempt =
          from_a_lattice(water, sizes, lattice_level, open_edges, progress.part(0, 0.25))) {
    attempts.push_back(std::move(*attempt));
  }

  const int compared =
      std::min(coarsest_level_with(least_cells_to_compare, water, sizes), lattice_level);
  std::multimap<double, Attempt*> ranked;
  const Progress comparing = progress.part(0.25, 0.5);
  const double share = 1 / static_cast<double>(attempts.size());
  double done = 0;
  for (Attempt& attempt : attempts) {
    if (attempt.run_to(compared, comparing.part(done, done + share))) {
      ranked.emplace(blame_of(attempt.net(), attempt.wet(), open_edges), &attempt);
    }
    done += share;
  }
  // Only the first to finish tells its progress, which must not go back.
  Progress finishing = progress.part(0.5, 1);
  std::multimap<double, Attempt*> finished;
  for (const auto& [blame, attempt] : ranked) {
    if (!attempt->run_to(0, std::exchange(finishing, progress.part(1, 1)))) {
      continue;
    }
    finished.emplace(open_edges.empty() ? 0 : blame_of(attempt->net(), attempt->wet(), open_edges),
                     attempt);
    // One cell that pokes out on a fine level takes a whole open edge off the outermost line.
    if (open_edges.empty() ||
        share_outermost(attempt->net().grid, open_edges) >= enough_outermost) {
      break;
    }
  }
  if (!finished.empty()) {
    return finished.begin()->second->cropped();
  }
  Attempt calm(water, sizes, squares, level, Vigour::calm);
  if (calm.run_to(0, finishing)) {
    return calm.cropped();
  }
  // Rectangles that never move are within the limits, though a very few may miss their count.
  Attempt plain(water, sizes, squares, level, Vigour::none);
  plain.run_to(0, progress.part(1, 1));
  return plain.cropped();
}

}  // namespace trama::orthogonal

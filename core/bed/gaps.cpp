#include "bed/gaps.h"

#include <algorithm>
#include <numeric>

namespace trama {
namespace {

/// Any gaps up to this share of the water are small.
constexpr double small_gap_share = 0.05;
/// Soundings stop short of the shore, so up to this share may be missing in a narrow band: one of
/// `narrow_gap_width` times the root of the water's area.
constexpr double narrow_gap_share = 0.25;
constexpr double narrow_gap_width = 0.1;
/// Enough to take out the streaks that filling from the rim leaves.
constexpr int gap_sweeps = 100;

double mean_of_neighbours(const BedCells& cells, const std::vector<double>& depths,
                          std::size_t cell) {
  double sum = 0;
  int count = 0;
  for (const BedCells::Number other : cells.neighbours[cell]) {
    if (other != BedCells::none) {
      sum += depths[other];
      ++count;
    }
  }
  return count == 0 ? depths[cell] : sum / count;
}

/// For each cell the one with a depth that is fewest steps away, or `none`.
std::vector<BedCells::Number> nearest_with_depth(const BedCells& cells,
                                                 const std::vector<double>& depths) {
  std::vector<BedCells::Number> nearest(cells.size(), BedCells::none);
  std::vector<BedCells::Number> reached;
  for (BedCells::Number cell = 0; cell < cells.size(); ++cell) {
    if (!std::isnan(depths[cell])) {
      reached.push_back(nearest[cell] = cell);
    }
  }
  for (std::size_t k = 0; k < reached.size(); ++k) {
    for (const BedCells::Number other : cells.neighbours[reached[k]]) {
      if (other != BedCells::none && nearest[other] == BedCells::none) {
        nearest[other] = nearest[reached[k]];
        reached.push_back(other);
      }
    }
  }
  return nearest;
}

}  // namespace

void fill_gaps(const BedCells& cells, std::vector<double>& depths, Warnings& warnings) {
  std::vector<std::size_t> gaps;
  double missing = 0;
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    if (std::isnan(depths[cell])) {
      gaps.push_back(cell);
      missing += cells.areas[cell];
    }
  }
  if (gaps.empty()) {
    return;
  }
  if (gaps.size() == cells.size()) {
    const Point middle = cells.centres[cells.size() / 2];
    throw Error(message("the bed does not cover the water, which lies around %1; check that it is "
                        "of this place, and both files' coordinate systems",
                        middle)
                    .at(middle));
  }
  const std::vector<BedCells::Number> nearest = nearest_with_depth(cells, depths);
  const auto reach = [&](std::size_t cell) {
    return nearest[cell] == BedCells::none
               ? HUGE_VAL
               : distance(cells.centres[cell], cells.centres[nearest[cell]]);
  };
  const std::size_t farthest = std::ranges::max(gaps, {}, reach);
  const Point place = cells.centres[farthest];
  const double area = std::accumulate(cells.areas.begin(), cells.areas.end(), 0.0);
  const bool is_narrow = reach(farthest) <= narrow_gap_width * std::sqrt(area);
  if (missing > (is_narrow ? narrow_gap_share : small_gap_share) * area) {
    throw Error(
        message("the bed does not cover the water: %1% of it has no depth, as at %2; give a "
                "larger bed, or cut the water with --box",
                std::lround(100 * missing / area), place)
            .at(place));
  }
  for (const std::size_t cell : gaps) {
    depths[cell] = nearest[cell] == BedCells::none ? 0 : depths[nearest[cell]];
  }
  for (int sweep = 0; sweep < gap_sweeps; ++sweep) {
    for (const std::size_t cell : gaps) {
      depths[cell] = mean_of_neighbours(cells, depths, cell);
    }
  }
  warnings.push_back(message("the bed has gaps under %1 of the cells, as at %2; they were filled "
                             "from the depths around them",
                             gaps.size(), place)
                         .at(place));
}

}  // namespace trama

#include "bed/slope.h"

#include <algorithm>
#include <numeric>

namespace trama {
namespace {

/// A pair that is too steep is brought to this share of the limit. Aiming at the limit itself would
/// never end, since each move steepens the next pair a little.
constexpr double aimed_share_of_slope = 0.99;

double slope_between(double a, double b) { return std::abs(a - b) / (a + b); }

}  // namespace

double slope_factor(const BedCells& cells, std::span<const double> depths) {
  double largest = 0;
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    for (const BedCells::Number other : cells.neighbours[cell]) {
      if (other < cell) {
        largest = std::max(largest, slope_between(depths[cell], depths[other]));
      }
    }
  }
  return largest;
}

void limit_slope(const BedCells& cells, std::span<const double> areas, std::span<double> depths,
                 double rx0, const Progress& progress) {
  const double aim = aimed_share_of_slope * rx0;
  const double ratio = (1 - aim) / (1 + aim);
  std::vector<BedCells::Number> round(cells.size());
  std::iota(round.begin(), round.end(), 0);
  std::vector<bool> is_waiting(cells.size(), true);
  while (!round.empty()) {
    progress.check();
    std::vector<BedCells::Number> next_round;
    for (const BedCells::Number cell : round) {
      is_waiting[cell] = false;
      for (const BedCells::Number other : cells.neighbours[cell]) {
        if (other == BedCells::none || !(slope_between(depths[cell], depths[other]) > rx0)) {
          continue;
        }
        const auto deep = depths[cell] > depths[other] ? cell : other;
        const auto shallow = deep == cell ? other : cell;
        const double moved =
            (ratio * depths[deep] - depths[shallow]) / (areas[deep] + ratio * areas[shallow]);
        depths[shallow] += areas[deep] * moved;
        depths[deep] -= areas[shallow] * moved;
        for (const BedCells::Number changed : {cell, other}) {
          if (!is_waiting[changed]) {
            is_waiting[changed] = true;
            next_round.push_back(changed);
          }
        }
      }
    }
    round = std::move(next_round);
  }
}

}  // namespace trama

#include "base/large_array.h"
#include "base/parallel.h"
#include "base/polygon.h"
#include "grid/rows.h"
#include "trama/grid.h"

namespace trama {
namespace {

/// The side's own fractions, or those of its chords if it has none.
std::vector<double> length_fractions(const Boundary& boundary, std::size_t side) {
  const std::vector<Point>& nodes = boundary.sides[side];
  if (boundary.spacing.fractions[side].size() == nodes.size()) {
    return boundary.spacing.fractions[side];
  }
  std::vector<double> lengths = lengths_along(nodes);
  const double whole = lengths.back();
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    lengths[k] = whole > 0 ? lengths[k] / whole
                           : static_cast<double>(k) / static_cast<double>(nodes.size() - 1);
  }
  return lengths;
}

}  // namespace

Grid transfinite(const Boundary& boundary) {
  const std::vector<Point>& bottom = boundary.sides[0];
  const std::vector<Point>& right = boundary.sides[1];
  const std::vector<Point>& top = boundary.sides[2];
  const std::vector<Point>& left = boundary.sides[3];
  const std::size_t ni = bottom.size();
  const std::size_t nj = left.size();
  if (ni < 2 || nj < 2 || top.size() != ni || right.size() != nj) {
    throw UsageError(message("opposite sides need the same number of nodes, and at least 2"));
  }
  const std::vector<double> on_bottom = length_fractions(boundary, 0);
  const std::vector<double> on_right = length_fractions(boundary, 1);
  const std::vector<double> on_top = length_fractions(boundary, 2);
  const std::vector<double> on_left = length_fractions(boundary, 3);

  Grid grid{.ni = ni, .nj = nj, .nodes = zeroed_points(ni * nj), .spacing = boundary.spacing};
  parallel_for(nj, rows_per_task(ni), [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      const double lean_j = on_right[j] - on_left[j];
      for (std::size_t i = 1; i + 1 < ni; ++i) {
        const double lean_i = on_top[i] - on_bottom[i];
        const double u = (on_bottom[i] + on_left[j] * lean_i) / (1 - lean_i * lean_j);
        const double v = on_left[j] + u * lean_j;
        // Sums of differences, so that coordinates in the millions keep their digits.
        const Point below = (bottom[i] - bottom[0]) - u * (bottom.back() - bottom[0]);
        const Point above = (top[i] - top[0]) - u * (top.back() - top[0]);
        grid.at(i, j) = left[j] + (u * (right[j] - left[j]) + mix(below, above, v));
      }
      grid.at(0, j) = left[j];
      grid.at(ni - 1, j) = right[j];
    }
  });
  for (std::size_t i = 0; i < ni; ++i) {
    grid.at(i, 0) = bottom[i];
    grid.at(i, nj - 1) = top[i];
  }
  return grid;
}

}  // namespace trama

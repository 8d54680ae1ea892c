#include "layout/lattice/star.h"

#include <algorithm>

namespace trama::lattice {
namespace {

/// Charges `weight` times the square of what a squared measure has above the square of `limit`.
struct SoftLimit {
  double limit;
  double weight;

  [[nodiscard]] double of(double squared) const {
    const double above = std::max(squared - limit * limit, 0.0);
    return weight * above * above;
  }
  [[nodiscard]] double of_ratio(double a, double b) const {
    const auto [low, high] = std::minmax(a, b);
    return high > limit * limit * low && low > 0 ? of(high / low) : 0;
  }
};

// Each starts well inside the verdict's limit. A cotangent of 1.3 is a corner of 38 or 142 degrees.
constexpr SoftLimit cotangent_limit{1.3, 6};
constexpr SoftLimit aspect_limit{3, 0.05};
constexpr SoftLimit growth_limit{1.6, 2};

double squared(Point vector) { return dot(vector, vector); }

}  // namespace

Star::Star(const Grid& grid, std::span<const float> over_sizes, std::size_t node) {
  const std::size_t i = node % grid.ni;
  const std::size_t j = node / grid.ni;
  // An index below 0 wraps round to one that is too large.
  const auto is_wet = [&](std::size_t column, std::size_t row) {
    return column < grid.ni - 1 && row < grid.nj - 1 && !grid.is_masked(column, row);
  };
  double count = 0;
  for (std::size_t k = 0; k < 4; ++k) {
    const std::size_t right = k % 2;
    const std::size_t up = k / 2;
    const std::size_t column = i + right - 1;
    const std::size_t row = j + up - 1;
    if (!is_wet(column, row)) {
      continue;
    }
    const std::size_t di = 2 * right - 1;
    const std::size_t dj = 2 * up - 1;
    const double over_size = over_sizes[row * (grid.ni - 1) + column];
    Quadrant& cell = cells_[k] = {true,
                                  grid.at(i + di, j),
                                  grid.at(i, j + dj),
                                  grid.at(i + di, j + dj),
                                  right == 1 ? over_size : -over_size,
                                  up == 1 ? over_size : -over_size};
    if (is_wet(column + di, row)) {
      cell.next_width = squared(grid.at(i + 2 * di, j) + grid.at(i + 2 * di, j + dj) -
                                cell.along_i - cell.across);
    }
    if (is_wet(column, row + dj)) {
      cell.next_height = squared(grid.at(i, j + 2 * dj) + grid.at(i + di, j + 2 * dj) -
                                 cell.along_j - cell.across);
    }
    size_ += 1 / over_size;
    ++count;
  }
  size_ /= count;
}

template <bool WithDistortion>
double Star::sum(Point at) const {
  double total = 0;
  std::array<double, 4> widths{};
  std::array<double, 4> heights{};
  for (std::size_t k = 0; k < 4; ++k) {
    const Quadrant& cell = cells_[k];
    if (!cell.is_wet) {
      continue;
    }
    const Point near_i = cell.along_i - at;
    const Point near_j = cell.along_j - at;
    const Point far_i = cell.across - cell.along_j;
    const Point far_j = cell.across - cell.along_i;
    for (const auto& [a, b] : {std::pair{near_i, near_j}, {near_i, far_j}, {far_i, near_j}}) {
      const CornerEdges<double> edges{{cell.over_width * a.x, cell.over_width * a.y},
                                      {cell.over_height * b.x, cell.over_height * b.y}};
      const double area = edges.area();
      if (!(area > 0)) {
        return HUGE_VAL;
      }
      const double cotangent = edges.inner() * (1.0 / area);
      total += cotangent_limit.of(cotangent * cotangent) +
               (WithDistortion ? corner_energy(squareness, edges, area) : 0);
    }
    widths[k] = squared(near_i + far_i);
    heights[k] = squared(near_j + far_j);
    total += aspect_limit.of_ratio(widths[k], heights[k]) +
             growth_limit.of_ratio(widths[k], cell.next_width) +
             growth_limit.of_ratio(heights[k], cell.next_height);
  }
  return total + growth_limit.of_ratio(widths[0], widths[1]) +
         growth_limit.of_ratio(widths[2], widths[3]) +
         growth_limit.of_ratio(heights[0], heights[2]) +
         growth_limit.of_ratio(heights[1], heights[3]);
}

double Star::energy(Point at) const { return sum<true>(at); }

double Star::excess(Point at) const { return sum<false>(at); }

}  // namespace trama::lattice

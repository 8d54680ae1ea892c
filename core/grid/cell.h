#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "trama/quality.h"

namespace trama {

/// The larger of two sizes over the smaller. It stays finite, so that it can be plotted and saved.
inline double ratio_of_sizes(double a, double b) {
  constexpr double largest = 1e15;
  const double low = std::min(std::abs(a), std::abs(b));
  const double high = std::max(std::abs(a), std::abs(b));
  return high < largest * low ? high / low : largest;
}

/// The equiangle skew of a corner follows from its sine.
inline double skew_of(double scaled_jacobian) {
  return std::acos(std::clamp(scaled_jacobian, 0.0, 1.0)) / (std::numbers::pi / 2);
}

inline Point cell_centre(const Grid& grid, std::size_t i, std::size_t j) {
  return 0.25 * (grid.at(i, j) + grid.at(i + 1, j) + grid.at(i + 1, j + 1) + grid.at(i, j + 1));
}

inline double cell_area(const Grid& grid, std::size_t i, std::size_t j) {
  return cross(grid.at(i + 1, j + 1) - grid.at(i, j), grid.at(i, j + 1) - grid.at(i + 1, j)) / 2;
}

/// The vectors between the middles of a cell's opposite edges.
struct Midlines {
  Point along_i;
  Point along_j;

  Midlines(const Grid& grid, std::size_t i, std::size_t j) {
    const Point rising = grid.at(i + 1, j + 1) - grid.at(i, j);
    const Point falling = grid.at(i + 1, j) - grid.at(i, j + 1);
    along_i = (rising + falling) / 2;
    along_j = (rising - falling) / 2;
  }

  [[nodiscard]] double area() const { return cross(along_i, along_j); }
  /// The squares of the cell's width along i and along j.
  [[nodiscard]] Point squared_widths() const {
    return {dot(along_i, along_i), dot(along_j, along_j)};
  }
};

/// The shape of one cell. Its edges are numbered like the grid's sides, and run as i and j grow.
class CellShape {
 public:
  CellShape(const Grid& grid, std::size_t i, std::size_t j)
      : edges_{grid.at(i + 1, j) - grid.at(i, j), grid.at(i + 1, j + 1) - grid.at(i + 1, j),
               grid.at(i + 1, j + 1) - grid.at(i, j + 1), grid.at(i, j + 1) - grid.at(i, j)},
        lengths_{norm(edges_[0]), norm(edges_[1]), norm(edges_[2]), norm(edges_[3])} {}

  [[nodiscard]] double least_corner_area() const {
    return std::min({area_at(0, 1), area_at(0, 3), area_at(2, 1), area_at(2, 3)});
  }
  [[nodiscard]] double scaled_jacobian() const {
    return std::min({sine_at(0, 1), sine_at(0, 3), sine_at(2, 1), sine_at(2, 3)});
  }
  /// Whether no corner is all but flat, and no edge all but gone, however small or long the cell.
  [[nodiscard]] bool is_well_shaped() const {
    // Far below any cell that was meant, and far above one that only rounding keeps from folding.
    constexpr double least_share = 1e-3;
    return scaled_jacobian() > least_share &&
           least_corner_area() > least_share * (area_at(0, 3) + area_at(2, 1)) / 2;
  }
  /// UNAMALLA's test against the grid's mean corner area. Unless `alpha` is raised, a cell that is
  /// merely small passes too.
  [[nodiscard]] bool is_convex(double per_mean_area, double alpha) const {
    return least_corner_area() * per_mean_area > alpha ||
           (alpha <= default_alpha && is_well_shaped());
  }
  /// Of the midlines.
  [[nodiscard]] double aspect_ratio() const {
    return ratio_of_sizes(norm(edges_[0] + edges_[2]), norm(edges_[1] + edges_[3]));
  }
  [[nodiscard]] double degrees_from_orthogonal() const {
    const Point along_i = edges_[0] + edges_[2];
    const Point along_j = edges_[1] + edges_[3];
    return std::atan2(std::abs(dot(along_i, along_j)), std::abs(cross(along_i, along_j))) * 180 /
           std::numbers::pi;
  }

 private:
  [[nodiscard]] double area_at(std::size_t along_i, std::size_t along_j) const {
    return cross(edges_[along_i], edges_[along_j]);
  }
  [[nodiscard]] double sine_at(std::size_t along_i, std::size_t along_j) const {
    const double lengths = lengths_[along_i] * lengths_[along_j];
    return lengths > 0 ? area_at(along_i, along_j) / lengths : 0;
  }

  std::array<Point, 4> edges_;
  std::array<double, 4> lengths_;
};

}  // namespace trama

#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "trama/grid.h"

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
  [[nodiscard]] double aspect_ratio() const {
    return ratio_of_sizes(lengths_[0] + lengths_[2], lengths_[1] + lengths_[3]);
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

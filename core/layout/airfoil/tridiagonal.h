#pragma once

#include <vector>

#include "trama/point.h"

namespace trama::airfoil {

/// A linear map of the plane, by what it makes of the two axes.
struct Block {
  Point of_x{};
  Point of_y{};

  [[nodiscard]] static Block scaling(double factor) { return {{factor, 0}, {0, factor}}; }
  Point operator*(Point point) const { return point.x * of_x + point.y * of_y; }
  Block operator*(const Block& first) const { return {*this * first.of_x, *this * first.of_y}; }
  Block operator+(const Block& other) const { return {of_x + other.of_x, of_y + other.of_y}; }
  Block operator-(const Block& other) const { return {of_x - other.of_x, of_y - other.of_y}; }
};

/// The equation `before`·x[k − 1] + `own`·x[k] + `after`·x[k + 1] = `value`.
struct Equation {
  Block before{};
  Block own = Block::scaling(1);
  Block after{};
  Point value{};
};

/// Solves two or more equations whose indices go round a ring. There is no pivoting, so `own`
/// should dominate.
[[nodiscard]] std::vector<Point> solve_ring(const std::vector<Equation>& equations);

}  // namespace trama::airfoil

#pragma once

#include <vector>

#include "trama/point.h"

namespace trama::airfoil {

/// A line of nodes with the fluid on its left.
struct Front {
  std::vector<Point> nodes{};
  bool is_closed = false;
  double height = 0;  ///< About how far it is from the wall.
};

/// A front's shape at one node.
struct Bend {
  Point tangent{};
  double length = 0;  ///< The mean of its two edges.
  double turn = 0;    ///< Positive in a hollow.
  Point second_difference{};
};

[[nodiscard]] std::vector<Bend> bends_of(const Front& front);

/// Averages `values`, one for each node, with weights that fade over `widths` nodes. The ends of an
/// open front stay as they are.
[[nodiscard]] std::vector<double> blurred(const Front& front, const std::vector<double>& values,
                                          const std::vector<double>& widths);

/// Whether every cell between two fronts is convex.
[[nodiscard]] bool is_convex_between(const Front& inner, const Front& outer);

}  // namespace trama::airfoil

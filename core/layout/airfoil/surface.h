#pragma once

#include <array>
#include <vector>

#include "layout/airfoil/body.h"

namespace trama::airfoil {

/// A cubic piece of a surface, for t from 0 to 1.
struct Span {
  std::array<Point, 4> powers{};  ///< The factors of 1, t, t² and t³.
  bool starts_at_corner = false;

  [[nodiscard]] Point point(double t) const {
    return powers[0] + t * (powers[1] + t * (powers[2] + t * powers[3]));
  }
  [[nodiscard]] Point velocity(double t) const {
    return powers[1] + t * (2 * powers[2] + 3 * t * powers[3]);
  }
  [[nodiscard]] Point acceleration(double t) const { return 2 * powers[2] + 6 * t * powers[3]; }
};

/// Clockwise from the cut back to it.
using Surface = std::vector<Span>;

/// The centripetal cubic spline through the body's vertices, broken at its corners. Where that
/// would cross itself it keeps nearer to the edges.
[[nodiscard]] Surface surface_of(const Body& body);

}  // namespace trama::airfoil

#pragma once

#include <vector>

#include "trama/contour.h"

namespace trama::airfoil {

/// An outline made ready for a grid outside it. Its lengths are in chords.
struct Body {
  Ring vertices{};  ///< Clockwise, so that the fluid is on the left. It never crosses itself.
  std::vector<bool> is_corner{};
  double cut = 0;  ///< Where the cut leaves, counted as in `CornerPlaces`.
  bool has_sharp_tail = false;
  Point stream{1, 0};  ///< The direction that a wake takes.
  Point origin{};      ///< In the outline's plane, like `chord`.
  double chord = 1;
  Warnings warnings{};

  [[nodiscard]] Point in_plane(Point point) const { return origin + chord * point; }
};

/// Mends the trailing edge of an airfoil, and finds the corners and the tail of any outline.
/// Throws `Error` if it truly crosses itself, or is meant as an airfoil and is no whole one.
[[nodiscard]] Body make_body(const Outline& outline, const Progress& progress);

/// `body` without the bays that a circle of `radius` cannot enter.
[[nodiscard]] Body without_bays(const Body& body, double radius);

}  // namespace trama::airfoil

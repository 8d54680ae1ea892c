#pragma once

#include <vector>

#include "trama/contour.h"

namespace trama {

/// A ring of an outline, with vertices added along those edges that are straight in longitude and
/// latitude but bend in the frame's plane.
class BentRing {
 public:
  [[nodiscard]] const Ring& ring() const { return places_.empty() ? *given_ : bent_; }
  [[nodiscard]] const Ring& given() const { return *given_; }
  /// From a place on `ring()` to the same on the outline's own, and back.
  [[nodiscard]] double place_as_given(double place) const;
  [[nodiscard]] double place_as_bent(double place) const;

 private:
  friend class EdgeBender;
  explicit BentRing(const Ring& given) : given_(&given) {}

  const Ring* given_;
  Ring bent_;
  std::vector<double> places_;  ///< Of each bent vertex, and of the end; empty if none was added.
};

class EdgeBender {
 public:
  /// `outline` must outlive this, and hold finite numbers.
  explicit EdgeBender(const Outline& outline);

  /// `ring` must outlive the result.
  [[nodiscard]] BentRing bend(const Ring& ring) const;

 private:
  /// The points to put between the two, evenly spaced in longitude and latitude.
  [[nodiscard]] std::vector<Point> between(Point from, Point to) const;

  const Frame& frame_;
  double tolerance_ = 0;
  double full_turn_ = 0;  ///< In the input's unit.
};

}  // namespace trama

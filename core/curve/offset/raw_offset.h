#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "curve/arc_set.h"
#include "trama/spline.h"

namespace trama::curve {

/// What sweeps out one piece of an offset: an arc, or a kink whose normal swings round.
struct Sweep {
  const Arc* arc = nullptr;  ///< For a kink, the arc that ends there.
  double from = 0;           ///< A kink's first and last direction, as turns from that arc's last.
  double to = 0;

  [[nodiscard]] bool is_kink() const { return from != to; }
  [[nodiscard]] Point direction(double t) const;
  /// The point at the distance `left` to the left.
  [[nodiscard]] Point point(double t, double left) const;
  /// The part of the curve between two parameters; a single point for a kink.
  [[nodiscard]] Arc base(double t0, double t1) const;
};

/// A closed curve, made ready to be offset by any distance to one side.
class OffsetSource {
 public:
  /// `side` is 1 for the left, which is the inside, and -1 for the right.
  OffsetSource(const Spline& spline, double side);
  OffsetSource(const OffsetSource&) = delete;
  OffsetSource& operator=(const OffsetSource&) = delete;

  /// Everything here is measured from this point, near the curve.
  [[nodiscard]] Point origin() const { return origin_; }
  [[nodiscard]] double side() const { return side_; }
  [[nodiscard]] const ArcSet& shore() const { return shore_; }
  [[nodiscard]] const std::vector<Sweep>& sweeps() const { return sweeps_; }
  /// The sweep with which each side starts; at a kink that is the second half of its swing.
  [[nodiscard]] const std::array<std::size_t, 4>& corners() const { return corners_; }

 private:
  Point origin_;
  double side_;
  ArcSet shore_;
  std::vector<Sweep> sweeps_;
  std::array<std::size_t, 4> corners_{};
};

/// A straight stand-in for the offset of a sweep between two parameters.
struct Chord {
  Point from{};
  Point to{};
  double t0 = 0;
  double t1 = 0;
  std::size_t sweep = 0;
};

/// The whole offset at `distance`, loops and all, as chords within `error` of it, in order. Parts
/// that are plainly nearer to the curve than that are left out. The chords' ends are shaken by a
/// small part of `error`, so that no three chords meet in a point and none lie along each other.
[[nodiscard]] std::vector<Chord> raw_offset(const OffsetSource& source, double distance,
                                            double error, const Progress& progress);

}  // namespace trama::curve

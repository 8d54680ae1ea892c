#pragma once

#include <array>
#include <optional>
#include <vector>

#include "layout/coarse_ring.h"
#include "trama/grid.h"

namespace trama {

/// The line that a grid's boundary should follow, scaled to an area of 1: the shore where nodes
/// slide, and the nodes themselves where they do not. A place on it is a vertex's index plus a
/// fraction of the next edge, counter-clockwise from node (0, 0).
class Track {
 public:
  /// With no `shore`, sliding sides follow the grid's own boundary.
  Track(const Grid& grid, const ArcLength* shore, std::array<bool, 4> sliding);

  [[nodiscard]] const UnitFrame& frame() const { return frame_; }
  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] bool slides(std::size_t side) const { return sliding_[side % 4]; }
  /// The vertex at which `side` starts; side 4 starts where side 3 ends.
  [[nodiscard]] std::size_t corner(std::size_t side) const { return corners_[side]; }

  [[nodiscard]] Point point(double place) const { return value_at(closed_, place); }
  /// On the true curve, from which `point` strays by a small share of a cell.
  [[nodiscard]] Point exact_point(double place) const;
  [[nodiscard]] double length_at(double place) const { return value_at(lengths_, place); }
  [[nodiscard]] double place_at(double length) const { return place_among(lengths_, length); }

  /// About the area between the track and the chord from one place to a later one, in constant
  /// time. Land that the chord takes in counts `land_weight` times.
  [[nodiscard]] double lost_area(double from, double to, double land_weight = 1) const;
  /// The place between `from` and `to` that is nearest to `point`.
  [[nodiscard]] double nearest(Point point, double from, double to) const;
  /// The vertex between two places that lies farthest from their chord, if there is any.
  [[nodiscard]] std::optional<double> tip(double from, double to) const;
  /// Whether the track has a kink at `vertex`, and runs about straight for `reach` on either side.
  [[nodiscard]] bool is_sharp(std::size_t vertex, double reach) const;

 private:
  void add_side(const std::vector<Station>& stations, double least_step);

  const ArcLength* shore_;
  std::array<bool, 4> sliding_;
  UnitFrame frame_;
  Ring ring_;
  std::vector<Point> closed_;    // The ring with its first vertex again.
  std::vector<double> lengths_;  // Along the true curve.
  std::vector<double> swept_;    // Twice the area swept from the origin up to each vertex.
  std::array<std::size_t, 5> corners_{};
};

}  // namespace trama

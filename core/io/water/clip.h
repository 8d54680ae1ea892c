#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "contour/overlay.h"
#include "trama/contour.h"

namespace trama {

/// West, south, east and north, in the input's coordinates. In longitude and latitude, a west
/// that is greater than the east makes a box across the 180th meridian.
using BoxEdges = std::array<double, 4>;

/// Cuts polygons to a box, in the input's coordinates.
class Cutter {
 public:
  /// Throws `UsageError` if `edges` enclose nothing.
  Cutter(BoxEdges edges, bool on_the_globe);

  /// The edges, with the east beyond the west.
  [[nodiscard]] BoxEdges edges() const { return {low_.x, low_.y, high_.x, high_.y}; }
  [[nodiscard]] Polygon polygon() const;

  /// `line` as often as the box may meet it: on the globe, it comes again with each whole turn.
  [[nodiscard]] std::vector<Ring> in_reach(const Ring& line) const;
  /// The bodies of water in the box, the largest first. `polygons` are the water, or else the land.
  [[nodiscard]] std::vector<Polygon> water(std::span<const Polygon> polygons, bool land) const;
  /// `body` with its cut edges named. On the globe they have vertices enough to stay parallels
  /// and meridians in the plane.
  [[nodiscard]] Outline outline(Polygon body) const;

 private:
  [[nodiscard]] std::vector<double> shifts_in_reach(const Ring& ring) const;

  Point low_;
  Point high_;
  bool on_the_globe_;
};

/// The body at `point`, or else the first. Throws `Error` if there is none.
[[nodiscard]] std::size_t choose_body(std::span<const Polygon> bodies, std::optional<Point> point,
                                      bool on_the_globe);

/// The part of `outline` in the box or, if the outline is `land`, the rest of the box; of several
/// bodies, the one `at` a point of the input, or else the largest. The frame stays, and so do
/// earlier open edges. Throws `Error` if no water is left.
[[nodiscard]] Outline clipped(const Outline& outline, BoxEdges box, bool land = false,
                              std::optional<Point> at = {});

}  // namespace trama

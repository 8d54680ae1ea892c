#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "trama/error.h"
#include "trama/point.h"
#include "trama/progress.h"

namespace trama {

/// Ties the plane in which Trama works to the coordinates of the input.
struct Frame {
  std::string crs{};    ///< The input's coordinate system; empty if unknown.
  std::string plane{};  ///< The local conformal projection; empty if the input is plane already.

  bool operator==(const Frame&) const = default;
};

/// A part of the shore that is no coast, such as the edge of the box that cut it out.
struct OpenEdge {
  std::string name{};
  std::vector<Point> line{};  ///< In the plane.

  bool operator==(const OpenEdge&) const = default;
};

/// A region as its file or its author gave it: in any direction, perhaps with faults.
struct Outline {
  Ring shore{};  ///< In the file's order, repeated points too, so that vertices keep their numbers.
  std::vector<Ring> islands{};
  std::vector<Point> tangents{};  ///< Empty, or one for each vertex; (0, 0) where none is given.
  Frame frame{};
  std::vector<OpenEdge> open_edges{};
  bool is_airfoil = false;  ///< Whether it was read from an airfoil's table.

  bool operator==(const Outline&) const = default;
};

/// Four places on an outline's shore. 0 is its first vertex, and 2.5 lies halfway from its third
/// to its fourth. The first is node (0, 0); the others may come in any order.
using CornerPlaces = std::array<double, 4>;

struct ContourOptions {
  std::optional<CornerPlaces> corners{};  ///< Chosen from the shape if absent.
  double simplify = 0;                    ///< How far the contour may stray to save vertices.

  bool operator==(const ContourOptions&) const = default;
};

/// A clean counter-clockwise polygon with the grid's four corners. It may have slits, and never
/// crosses itself.
struct Contour {
  Ring vertices{};  ///< From the first corner on.
  /// Each vertex's place on the outline; not whole for one that was put on an edge.
  std::vector<double> places{};
  std::vector<Point> tangents{};         ///< Empty, or one for each vertex, counter-clockwise.
  std::array<std::size_t, 4> corners{};  ///< Rising indices into `vertices`; the first is 0.
  std::vector<Ring> islands{};
  Frame frame{};
  Warnings warnings{};  ///< One for each repair.
};

/// Cleans `outline`, repairs its small faults and sets the corners.
/// Throws `Error`, with the place, if it truly crosses itself or encloses nothing.
[[nodiscard]] Contour make_contour(const Outline& outline, const ContourOptions& options = {},
                                   const Progress& progress = {});

/// Positive for a counter-clockwise ring.
[[nodiscard]] double signed_area(const Ring& ring);

/// The point at `place`, counted as in `CornerPlaces`.
[[nodiscard]] Point point_at(const Ring& ring, double place);

/// The place on `ring` that is nearest to `point`.
[[nodiscard]] double nearest_place(const Ring& ring, Point point);

/// Every point at which `ring` crosses itself. Slits and touches are no crossings.
[[nodiscard]] std::vector<Point> self_crossings(const Ring& ring);

/// The area inside only one of the two rings, over the area of `region`.
[[nodiscard]] double misfit(const Ring& region, const Ring& cover);

}  // namespace trama

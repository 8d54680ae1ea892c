#pragma once

#include <cstddef>
#include <optional>

#include "edit/box.h"
#include "edit/outline_edits.h"

namespace trama::edit {

/// A point on the edge that leaves vertex `from`.
struct EdgePoint {
  VertexId from{};
  Point point{};
};

/// The t in [0, 1] at which the segment comes nearest to `point`.
[[nodiscard]] double foot_on_segment(Point from, Point to, Point point);

[[nodiscard]] std::span<const Point> control_points(const Arc& arc);

// Each finds what is nearest to `point`, if that is within `reach`.

[[nodiscard]] std::optional<VertexId> pick_vertex(const Outline& outline, Point point,
                                                  double reach);
[[nodiscard]] std::optional<EdgePoint> pick_edge(const Outline& outline, Point point, double reach);

/// The ring of the island that `point` is on.
[[nodiscard]] std::optional<std::size_t> pick_island(const Outline& outline, Point point);

[[nodiscard]] std::vector<VertexId> vertices_in(const Outline& outline, const Box& box);
[[nodiscard]] std::vector<VertexId> vertices_of(const Outline& outline, std::size_t ring);

/// The place on the shore nearest to `point`: a vertex if one is within `reach` of it.
[[nodiscard]] double pick_place(const Ring& shore, Point point, double reach);

struct SnapOptions {
  double reach = 0;
  double step = 1;                   ///< Between the lines of the graticule.
  std::optional<VertexId> moving{};  ///< It and its neighbours attract nothing onto themselves.
  std::vector<Point> guides{};       ///< Points to line up with, across or along.
};

/// `point`, drawn to a vertex nearby, or else in x and in y to a guide or the graticule.
[[nodiscard]] Point snap(const Outline& outline, Point point, const SnapOptions& options);

}  // namespace trama::edit

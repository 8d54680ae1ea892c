#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "edit/box.h"
#include "trama/mesh.h"

namespace trama::edit {

/// An unbroken piece of a named boundary, with the wet cells on its left.
struct RimLine {
  std::string name{};
  NamedBoundary::Kind kind = NamedBoundary::Kind::shore;
  std::vector<Point> points{};
};

[[nodiscard]] std::vector<RimLine> rim_lines(const Grid& grid,
                                             const std::vector<NamedBoundary>& boundaries);

/// The nodes at which the rim turns in the array: round one wet cell, or round one dry one.
struct RimCorners {
  std::vector<Point> convex{};
  std::vector<Point> concave{};
};

[[nodiscard]] RimCorners rim_corners(const Grid& grid);

/// The nodes round the cells from `first` up to but not including `end`, counter-clockwise.
[[nodiscard]] Ring block_ring(const Grid& grid, CellIndex first, CellIndex end);

/// The dry cells that share an edge with a wet one and are convex, so that they could be wet too.
[[nodiscard]] std::vector<CellIndex> dry_neighbours(const Grid& grid);

/// Two grid lines from one node, along i and along j, that show which way the indices grow. The
/// node is on a body's wall, or else the one from which both lines run farthest through wet cells.
[[nodiscard]] std::array<std::vector<Point>, 2> index_axes(const Mesh& mesh);

/// The bounds of a body in a flow: of a side that, without its cut, is tiny beside the grid.
[[nodiscard]] std::optional<Box> body_bounds(const Grid& grid);

/// The counter-clockwise `shore` from the place nearest to one point to that nearest to another.
[[nodiscard]] std::vector<Point> shore_between(const Ring& shore, Point from, Point to);
[[nodiscard]] double path_length(const std::vector<Point>& path);
[[nodiscard]] double distance_to_path(const std::vector<Point>& path, Point point);

}  // namespace trama::edit

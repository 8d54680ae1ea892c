#pragma once

#include <compare>
#include <cstddef>
#include <span>

#include "contour/corner_places.h"
#include "trama/project.h"

/// What an interactive editor needs. Not installed, so free to change with the window.
namespace trama::edit {

/// A vertex of an outline. Ring 0 is the shore, and ring k is island k − 1.
struct VertexId {
  std::size_t ring = 0;
  std::size_t index = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 sees the 0 that this compares with.
  auto operator<=>(const VertexId&) const = default;
};

[[nodiscard]] const Ring& ring_of(const Outline& outline, std::size_t ring);
[[nodiscard]] bool holds(const Outline& outline, VertexId vertex);
[[nodiscard]] Point position(const Outline& outline, VertexId vertex);

using trama::corner_places;

// These keep corners, tangents, sharp vertices and weights with the vertices that they belong to.

void move_vertex(Project& project, VertexId vertex, Point to);

/// The first of `points` becomes vertex `first`. The ring after the last island starts a new one.
void insert_vertices(Project& project, VertexId first, std::span<const Point> points);

/// An island that is left with two vertices goes altogether.
void remove_vertex(Project& project, VertexId vertex);

/// Removes them in any order. So does an island that is left with fewer than three.
void remove_vertices(Project& project, std::vector<VertexId> vertices);

/// Moves each of `vertices` by `step`, once however often its point is repeated.
void shift_vertices(Project& project, std::span<const VertexId> vertices, Point step);

/// Drops whatever belonged to the earlier outline's vertices.
void replace_outline(Project& project, Outline outline);

/// Sets the tangent at a vertex of the shore to `direction`, which runs as the outline does.
/// (0, 0) leaves it to be estimated.
void set_tangent(Project& project, std::size_t vertex, Point direction);

}  // namespace trama::edit

#include "edit/outline_edits.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "edit/picking.h"

namespace trama::edit {
namespace {

Ring& editable_ring(Outline& outline, std::size_t ring) {
  return ring == 0 ? outline.shore : outline.islands.at(ring - 1);
}

template <typename Container>
auto iterator_at(Container& container, std::size_t index) {
  return container.begin() + static_cast<std::ptrdiff_t>(index);
}

template <typename Renumber>
void renumber_vertices(SplineOptions& options, Renumber renumbered) {
  std::set<std::size_t> sharp;
  for (const std::size_t vertex : options.sharp_vertices) {
    sharp.insert(renumbered(vertex));
  }
  std::map<std::size_t, double> weights;
  for (const auto& [vertex, weight] : options.vertex_weights) {
    weights[renumbered(vertex)] = weight;
  }
  options.sharp_vertices = std::move(sharp);
  options.vertex_weights = std::move(weights);
}

// The place nearest to `point` on `count` edges of `ring`, from edge `first` on.
double place_on_edges(const Ring& ring, std::size_t first, std::size_t count, Point point) {
  double place = 0;
  double least = Box::far;
  for (std::size_t k = first; k < first + count; ++k) {
    const Point from = ring[k % ring.size()];
    const Point to = ring[(k + 1) % ring.size()];
    const double t = foot_on_segment(from, to, point);
    if (const double gap = distance(mix(from, to, t), point); gap < least) {
      least = gap;
      place = static_cast<double>(k) + t;
    }
  }
  return std::fmod(place, static_cast<double>(ring.size()));
}

}  // namespace

const Ring& ring_of(const Outline& outline, std::size_t ring) {
  return ring == 0 ? outline.shore : outline.islands.at(ring - 1);
}

bool holds(const Outline& outline, VertexId vertex) {
  return vertex.ring <= outline.islands.size() &&
         vertex.index < ring_of(outline, vertex.ring).size();
}

Point position(const Outline& outline, VertexId vertex) {
  return ring_of(outline, vertex.ring).at(vertex.index);
}

void move_vertex(Project& project, VertexId vertex, Point to) {
  Ring& ring = editable_ring(project.outline, vertex.ring);
  const Point from = ring.at(vertex.index);
  ring[vertex.index] = to;
  // A file may repeat a point, as a closed ring does its first. The copies move as one.
  for (const std::size_t step : {std::size_t{1}, ring.size() - 1}) {
    for (std::size_t k = (vertex.index + step) % ring.size(); k != vertex.index && ring[k] == from;
         k = (k + step) % ring.size()) {
      ring[k] = to;
    }
  }
}

void insert_vertices(Project& project, VertexId first, std::span<const Point> points) {
  Outline& outline = project.outline;
  if (first.ring == outline.islands.size() + 1) {
    outline.islands.emplace_back();
  }
  Ring& ring = editable_ring(outline, first.ring);
  const Ring before = ring;
  ring.insert(iterator_at(ring, first.index), points.begin(), points.end());
  if (first.ring != 0) {
    return;
  }
  if (!outline.tangents.empty()) {
    outline.tangents.insert(iterator_at(outline.tangents, first.index), points.size(), Point{});
  }
  renumber_vertices(project.spline, [&](std::size_t vertex) {
    return vertex < first.index ? vertex : vertex + points.size();
  });
  if (!project.contour.corners || before.empty()) {
    return;
  }
  const std::size_t split_edge = (first.index + before.size() - 1) % before.size();
  for (double& place : *project.contour.corners) {
    if (place > static_cast<double>(split_edge) && place < static_cast<double>(split_edge + 1)) {
      place = place_on_edges(ring, first.index + ring.size() - 1, points.size() + 1,
                             point_at(before, place));
    } else if (place >= static_cast<double>(first.index)) {
      place += static_cast<double>(points.size());
    }
  }
}

void remove_vertex(Project& project, VertexId vertex) {
  Outline& outline = project.outline;
  Ring& ring = editable_ring(outline, vertex.ring);
  const auto count = static_cast<double>(ring.size());
  ring.erase(iterator_at(ring, vertex.index));
  if (vertex.ring != 0) {
    if (ring.size() < 3) {
      outline.islands.erase(iterator_at(outline.islands, vertex.ring - 1));
    }
    return;
  }
  if (!outline.tangents.empty()) {
    outline.tangents.erase(iterator_at(outline.tangents, vertex.index));
  }
  project.spline.sharp_vertices.erase(vertex.index);
  project.spline.vertex_weights.erase(vertex.index);
  renumber_vertices(project.spline,
                    [&](std::size_t other) { return other < vertex.index ? other : other - 1; });
  if (ring.size() < 3) {
    project.contour.corners.reset();
  }
  if (!project.contour.corners) {
    return;
  }
  // The vertex's two edges become one, and places on them keep their order on it.
  const auto gone = static_cast<double>(vertex.index);
  for (double& place : *project.contour.corners) {
    const double past_previous = std::fmod(place - gone + 1 + count, count);
    if (past_previous < 2) {
      place = std::fmod(gone - 1 + (count - 1) + past_previous / 2, count - 1);
    } else if (place > gone) {
      place -= 1;
    }
  }
}

void remove_vertices(Project& project, std::vector<VertexId> vertices) {
  // From the last, so that the numbers of those still to go hold.
  std::sort(vertices.rbegin(), vertices.rend());
  std::size_t gone_ring = 0;
  for (const VertexId vertex : vertices) {
    const std::size_t islands = project.outline.islands.size();
    if (vertex.ring == 0 || vertex.ring != gone_ring) {
      remove_vertex(project, vertex);
      gone_ring = project.outline.islands.size() < islands ? vertex.ring : gone_ring;
    }
  }
}

void shift_vertices(Project& project, std::span<const VertexId> vertices, Point step) {
  std::vector<Point> targets;
  targets.reserve(vertices.size());
  for (const VertexId vertex : vertices) {
    targets.push_back(position(project.outline, vertex) + step);
  }
  for (std::size_t k = 0; k < vertices.size(); ++k) {
    move_vertex(project, vertices[k], targets[k]);
  }
}

void replace_outline(Project& project, Outline outline) {
  project.outline = std::move(outline);
  project.imported_grid.reset();
  project.imported_joints.clear();
  project.contour = {};
  project.spline.sharp_vertices.clear();
  project.spline.vertex_weights.clear();
}

void set_tangent(Project& project, std::size_t vertex, Point direction) {
  Outline& outline = project.outline;
  outline.tangents.resize(outline.shore.size());
  outline.tangents.at(vertex) = direction == Point{} ? direction : direction / norm(direction);
  if (std::all_of(outline.tangents.begin(), outline.tangents.end(),
                  [](Point tangent) { return tangent == Point{}; })) {
    outline.tangents.clear();
  }
}

}  // namespace trama::edit

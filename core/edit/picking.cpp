#include "edit/picking.h"

#include <cmath>

#include "base/polygon.h"

namespace trama::edit {
namespace {

// Keeps the nearest of the things offered that are within reach.
template <typename Thing>
struct Nearest {
  double reach = 0;
  std::optional<Thing> found{};

  void offer(double gap, const Thing& thing) {
    if (gap < reach) {
      reach = gap;
      found = thing;
    }
  }
};

template <typename Visit>
void for_each_edge(const Outline& outline, Visit visit) {
  for (std::size_t r = 0; r <= outline.islands.size(); ++r) {
    const Ring& ring = ring_of(outline, r);
    for (std::size_t k = 0; k < ring.size(); ++k) {
      visit(VertexId{r, k}, ring[k], ring[(k + 1) % ring.size()]);
    }
  }
}

bool is_or_adjoins(const Outline& outline, VertexId vertex, VertexId other) {
  const std::size_t count = ring_of(outline, vertex.ring).size();
  return vertex.ring == other.ring && (other.index + count + 1 - vertex.index) % count <= 2;
}

double snap_coordinate(Point point, double Point::*axis, const SnapOptions& options) {
  const double value = point.*axis;
  Nearest<double> nearest{options.reach};
  for (const Point guide : options.guides) {
    nearest.offer(std::abs(guide.*axis - value), guide.*axis);
  }
  if (!nearest.found) {
    // Dividing by 10 gives the double nearest to 0.3; multiplying by 0.1 does not.
    const double lines = std::round(value / options.step);
    const double line =
        options.step < 1 ? lines / std::round(1 / options.step) : lines * options.step;
    nearest.offer(std::abs(line - value), line + 0.0);
  }
  return nearest.found.value_or(value);
}

}  // namespace

double foot_on_segment(Point from, Point to, Point point) {
  const Point along = to - from;
  const double square = dot(along, along);
  return square > 0 ? std::clamp(dot(point - from, along) / square, 0.0, 1.0) : 0;
}

std::span<const Point> control_points(const Arc& arc) {
  const std::size_t count = arc.kind == Arc::Kind::segment ? 2
                            : arc.kind == Arc::Kind::conic ? 3
                                                           : 4;
  return {arc.points.data(), count};
}

std::optional<VertexId> pick_vertex(const Outline& outline, Point point, double reach) {
  Nearest<VertexId> nearest{reach};
  for_each_edge(outline, [&](VertexId vertex, Point from, Point) {
    nearest.offer(distance(from, point), vertex);
  });
  return nearest.found;
}

std::optional<EdgePoint> pick_edge(const Outline& outline, Point point, double reach) {
  Nearest<EdgePoint> nearest{reach};
  for_each_edge(outline, [&](VertexId vertex, Point from, Point to) {
    const Point foot = mix(from, to, foot_on_segment(from, to, point));
    nearest.offer(distance(foot, point), {vertex, foot});
  });
  return nearest.found;
}

std::optional<std::size_t> pick_island(const Outline& outline, Point point) {
  for (std::size_t k = 0; k < outline.islands.size(); ++k) {
    if (encloses(outline.islands[k], point)) {
      return k + 1;
    }
  }
  return std::nullopt;
}

std::vector<VertexId> vertices_in(const Outline& outline, const Box& box) {
  std::vector<VertexId> found;
  for (std::size_t ring = 0; ring <= outline.islands.size(); ++ring) {
    for (const VertexId vertex : vertices_of(outline, ring)) {
      if (box.contains(position(outline, vertex))) {
        found.push_back(vertex);
      }
    }
  }
  return found;
}

std::vector<VertexId> vertices_of(const Outline& outline, std::size_t ring) {
  std::vector<VertexId> all(ring_of(outline, ring).size());
  for (std::size_t k = 0; k < all.size(); ++k) {
    all[k] = {ring, k};
  }
  return all;
}

double pick_place(const Ring& shore, Point point, double reach) {
  const double place = nearest_place(shore, point);
  const double vertex = std::fmod(std::round(place), static_cast<double>(shore.size()));
  return distance(point_at(shore, vertex), point_at(shore, place)) <= reach ? vertex : place;
}

Point snap(const Outline& outline, Point point, const SnapOptions& options) {
  Nearest<Point> nearest{options.reach};
  for_each_edge(outline, [&](VertexId vertex, Point from, Point) {
    if (!options.moving || !is_or_adjoins(outline, *options.moving, vertex)) {
      nearest.offer(distance(from, point), from);
    }
  });
  return nearest.found.value_or(Point{snap_coordinate(point, &Point::x, options),
                                      snap_coordinate(point, &Point::y, options)});
}

}  // namespace trama::edit

#include "layout/half_edge_mesh.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace trama {

HalfEdgeMesh::HalfEdgeMesh(std::vector<Point> vertices, std::vector<Index> corners)
    : points(std::move(vertices)),
      starts(std::move(corners)),
      twins(starts.size(), on_rim),
      leaving_(points.size()) {
  std::map<std::pair<Index, Index>, Index> edges;
  for (Index edge = 0; edge < starts.size(); ++edge) {
    edges[{starts[edge], starts[next(edge)]}] = leaving_[starts[edge]] = edge;
    if (const auto twin = edges.find({starts[next(edge)], starts[edge]}); twin != edges.end()) {
      join(edge, twin->second);
    }
  }
  restore_delaunay(true);
}

Index HalfEdgeMesh::longest_edge(Index edge) const {
  return std::max({edge, next(edge), previous(edge)},
                  [this](Index a, Index b) { return length(a) < length(b); });
}

void HalfEdgeMesh::join(Index edge, Index twin) {
  twins[edge] = twin;
  if (twin != on_rim) {
    twins[twin] = edge;
  }
}

bool HalfEdgeMesh::can_flip(Index edge) const {
  const Point a = start(edge);
  const Point b = start(next(edge));
  const Point c = start(previous(edge));
  const Point d = start(previous(twins[edge]));
  return cross(d - a, c - a) > 0 && cross(c - b, d - b) > 0;
}

bool HalfEdgeMesh::should_flip(Index edge) const {
  if (twins[edge] == on_rim) {
    return false;
  }
  const Point a = start(edge);
  const Point b = start(next(edge));
  const Point c = start(previous(edge));
  const Point d = start(previous(twins[edge]));
  const double sine_of_sum =
      cross(a - c, b - c) * dot(b - d, a - d) + dot(a - c, b - c) * cross(b - d, a - d);
  return sine_of_sum < 0 &&
         sine_of_sum <
             -1e-9 * (distance(a, c) * distance(b, c) * distance(a, d) * distance(b, d)) &&
         can_flip(edge);
}

// The new diagonal is the edge before `edge`.
void HalfEdgeMesh::flip(Index edge) {
  const Index twin = twins[edge];
  leaving_[starts[edge]] = next(twin);
  leaving_[starts[twin]] = next(edge);
  starts[edge] = starts[previous(twin)];
  starts[twin] = starts[previous(edge)];
  const Index outer = twins[previous(edge)];
  join(edge, twins[previous(twin)]);
  join(twin, outer);
  join(previous(edge), previous(twin));
}

void HalfEdgeMesh::restore_delaunay(bool everywhere) {
  if (everywhere) {
    suspects_.resize(starts.size());
    std::iota(suspects_.begin(), suspects_.end(), 0);
  }
  // The bound matters only for a ring that crosses itself, where flips need not end.
  for (std::size_t flips = 0; !suspects_.empty() && flips < 200 * starts.size();) {
    const Index edge = suspects_.back();
    suspects_.pop_back();
    if (should_flip(edge)) {
      const Index twin = twins[edge];
      flip(edge);
      suspects_.insert(suspects_.end(), {edge, next(edge), twin, next(twin)});
      ++flips;
    }
  }
  suspects_.clear();
}

/// Makes `edge` end at `middle`, and returns the edge from there on, in a new triangle.
Index HalfEdgeMesh::split_triangle(Index edge, Index middle) {
  const auto added = static_cast<Index>(starts.size());
  const Index end = starts[next(edge)];
  const Index apex = starts[previous(edge)];
  starts.insert(starts.end(), {middle, end, apex});
  twins.resize(starts.size(), on_rim);
  join(added + 1, twins[next(edge)]);
  join(added + 2, next(edge));
  starts[next(edge)] = middle;
  suspects_.insert(suspects_.end(), {previous(edge), added + 1});
  return added;
}

void HalfEdgeMesh::split(Index edge) {
  const auto middle = static_cast<Index>(points.size());
  const Index twin = twins[edge];
  points.push_back(mix(start(edge), start(next(edge)), 0.5));
  leaving_.resize(points.size());
  const Index rest = split_triangle(edge, middle);
  if (twin != on_rim) {
    join(edge, split_triangle(twin, middle));
    join(twin, rest);
  }
}

}  // namespace trama

#include <algorithm>
#include <bit>
#include <deque>
#include <random>

#include "layout/half_edge_mesh.h"

// The rings' vertices are put into one huge triangle, their edges are forced in by flips (Sloan,
// 1993), and what lies on their right is taken away.

namespace trama {

std::optional<HalfEdgeMesh> HalfEdgeMesh::within(const std::vector<Ring>& rings, double jitter) {
  std::minstd_rand random;
  const auto shaken = [&](double value) {
    return value + jitter * static_cast<double>(random()) / std::minstd_rand::max();
  };
  std::vector<Point> vertices;
  double reach = 0;
  for (const Ring& ring : rings) {
    for (const Point point : ring) {
      vertices.push_back({shaken(point.x), shaken(point.y)});
      reach = std::max(reach, 8 * distance(point, rings[0][0]));
    }
  }
  const auto count = static_cast<Index>(vertices.size());
  for (const Point corner : {Point{-1, -1}, Point{1, -1}, Point{0, 1}}) {
    vertices.push_back(rings[0][0] + reach * corner);
  }
  HalfEdgeMesh mesh(std::move(vertices), {count, count + 1, count + 2});
  // From coarse to fine, so that few edges flip and a neighbour is there to search from.
  mesh.insert(0, count);
  for (Index stride = std::bit_floor(count); stride > 0; stride /= 2) {
    for (Index vertex = stride; vertex < count; vertex += 2 * stride) {
      mesh.insert(vertex, vertex - stride);
    }
  }
  std::vector<Index> rim;
  // Forcing one edge may move another's index, so the second round only looks them up.
  for (int round = 0; round < 2; ++round) {
    rim.clear();
    for (const Ring& ring : rings) {
      const auto first = static_cast<Index>(rim.size());
      for (Index k = 0; k < ring.size(); ++k) {
        const Index to = k + 1 < ring.size() ? first + k + 1 : first;
        const std::optional<Index> edge =
            round == 0 ? mesh.force_edge(first + k, to) : mesh.edge_between(first + k, to);
        if (!edge) {
          return std::nullopt;
        }
        rim.push_back(*edge);
      }
    }
  }
  if (!mesh.keep_left_of(rim, count)) {
    return std::nullopt;
  }
  mesh.restore_delaunay(true);
  return mesh;
}

void HalfEdgeMesh::insert(Index vertex, Index near) {
  const auto is_beyond = [&](Index edge) {
    return twins[edge] != on_rim &&
           cross(start(next(edge)) - start(edge), points[vertex] - start(edge)) < 0;
  };
  Index edge = leaving_[near];
  for (std::size_t passed = 0, steps = 0; passed < 3 && steps < 3 * starts.size(); ++steps) {
    const bool leaves = is_beyond(edge);
    passed = leaves ? 1 : passed + 1;
    edge = next(leaves ? twins[edge] : edge);
  }
  const auto added = static_cast<Index>(starts.size());
  const Index a = starts[edge];
  const Index b = starts[next(edge)];
  const Index c = starts[previous(edge)];
  starts.insert(starts.end(), {b, c, vertex, c, a, vertex});
  twins.resize(starts.size(), on_rim);
  starts[previous(edge)] = vertex;
  join(added, twins[next(edge)]);
  join(added + 3, twins[previous(edge)]);
  join(next(edge), added + 2);
  join(added + 1, added + 5);
  join(added + 4, previous(edge));
  leaving_[c] = added + 3;
  leaving_[vertex] = previous(edge);
  suspects_.insert(suspects_.end(), {edge, added, added + 3});
  restore_delaunay();
}

/// `from` must have triangles all round.
std::optional<Index> HalfEdgeMesh::edge_between(Index from, Index to) const {
  Index edge = leaving_[from];
  do {
    if (starts[next(edge)] == to) {
      return edge;
    }
    edge = twins[previous(edge)];
  } while (edge != leaving_[from] && edge != on_rim);
  return std::nullopt;
}

std::optional<Index> HalfEdgeMesh::force_edge(Index from, Index to) {
  if (const std::optional<Index> edge = edge_between(from, to)) {
    return edge;
  }
  const auto side = [&](Index vertex) {
    return cross(points[to] - points[from], points[vertex] - points[from]);
  };
  Index edge = leaving_[from];
  while (!(side(starts[next(edge)]) < 0 && side(starts[previous(edge)]) > 0)) {
    edge = twins[previous(edge)];
    if (edge == leaving_[from]) {
      return std::nullopt;
    }
  }
  std::deque<std::pair<Index, Index>> crossed;
  for (edge = next(edge);;) {
    if (twins[edge] == on_rim) {
      return std::nullopt;
    }
    crossed.emplace_back(std::minmax(starts[edge], starts[next(edge)]));
    const Index apex = starts[previous(twins[edge])];
    if (apex == to) {
      break;
    }
    edge = side(apex) < 0 ? previous(twins[edge]) : next(twins[edge]);
  }
  for (std::size_t misses = 0, flips = 0;
       !crossed.empty() && misses <= crossed.size() && flips < starts.size(); crossed.pop_front()) {
    const std::optional<Index> found = edge_between(crossed.front().first, crossed.front().second);
    if (!found || !can_flip(*found)) {
      crossed.push_back(crossed.front());
      ++misses;
      continue;
    }
    flip(*found);
    ++flips;
    misses = 0;
    const Index c = starts[previous(*found)];
    const Index d = starts[*found];
    if (side(c) * side(d) < 0) {
      crossed.emplace_back(std::minmax(c, d));
    }
  }
  return edge_between(from, to);
}

bool HalfEdgeMesh::keep_left_of(const std::vector<Index>& rim, Index vertices) {
  for (const Index edge : rim) {
    twins[edge] = on_rim;
  }
  std::vector<Index> kept{rim[0] / 3};
  std::vector<Index> rank(starts.size() / 3, on_rim);
  rank[kept[0]] = 0;
  std::vector<Index> kept_starts;
  std::vector<Index> kept_twins;
  for (std::size_t k = 0; k < kept.size(); ++k) {
    for (Index edge = 3 * kept[k]; edge < 3 * kept[k] + 3; ++edge) {
      const Index twin = twins[edge];
      if (twin != on_rim && rank[twin / 3] == on_rim) {
        rank[twin / 3] = static_cast<Index>(kept.size());
        kept.push_back(twin / 3);
      }
      kept_starts.push_back(starts[edge]);
      kept_twins.push_back(twin == on_rim ? on_rim : 3 * rank[twin / 3] + twin % 3);
    }
  }
  starts = std::move(kept_starts);
  twins = std::move(kept_twins);
  points.resize(vertices);
  return *std::max_element(starts.begin(), starts.end()) < vertices &&
         std::count(twins.begin(), twins.end(), on_rim) == std::ssize(rim);
}

}  // namespace trama

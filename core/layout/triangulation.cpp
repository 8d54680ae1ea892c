#include "layout/triangulation.h"

#include <algorithm>

#include "layout/half_edge_mesh.h"

namespace trama {
namespace {

constexpr double inland = -1;
constexpr double hair = 1e-7;
// A triangle is split if its longest edge is this many times its height, unless it is tiny.
constexpr double most_slenderness = 5;
constexpr double least_share_of_spacing = 0.3;
constexpr int most_refining_passes = 12;

std::vector<Index> clip_ears(const Ring& ring) {
  std::vector<Index> left(ring.size());
  for (Index k = 0; k < left.size(); ++k) {
    left[k] = k;
  }
  const auto is_ear = [&](Index a, Index b, Index c) {
    const Point p = ring[a];
    const Point q = ring[b];
    const Point r = ring[c];
    // The margin keeps a diagonal from grazing a vertex, or a flat ear from being cut.
    const double margin = 10 * hair * distance(p, r);
    return cross(q - p, r - q) > margin && std::none_of(left.begin(), left.end(), [&](Index k) {
             return cross(p - r, ring[k] - r) >= -margin && cross(q - p, ring[k] - p) > 0 &&
                    cross(r - q, ring[k] - q) > 0 && k != a && k != b && k != c;
           });
  };
  std::vector<Index> corners;
  for (std::size_t at = 0, misses = 0; left.size() > 2; ++at) {
    at %= left.size();
    const Index a = left[(at + left.size() - 1) % left.size()];
    const Index b = left[at];
    const Index c = left[(at + 1) % left.size()];
    // A ring that crosses itself may have no ear; any convex vertex will do then, and at last any.
    const bool convex = cross(ring[b] - ring[a], ring[c] - ring[b]) > 0;
    if (is_ear(a, b, c) || (misses > left.size() && convex) || misses > 2 * left.size()) {
      corners.insert(corners.end(), {a, b, c});
      left.erase(left.begin() + static_cast<std::ptrdiff_t>(at));
      misses = 0;
    } else {
      ++misses;
    }
  }
  return corners;
}

/// The mesh of one ring, which knows where on the ring each vertex of its rim lies.
class RingMesh : HalfEdgeMesh {
 public:
  explicit RingMesh(const Ring& ring)
      : HalfEdgeMesh(ring, clip_ears(ring)), ring_size_(ring.size()) {
    for (std::size_t k = 0; k < ring.size(); ++k) {
      places_.push_back(static_cast<double>(k));
    }
  }

  void refine(double spacing) {
    const std::size_t most_points =
        4 * ring_size_ + static_cast<std::size_t>(6 / spacing / spacing);
    for (int pass = 0; pass < most_refining_passes; ++pass) {
      const std::size_t before = points.size();
      const std::size_t edges = starts.size();
      for (Index first = 0; first < edges && points.size() < most_points; first += 3) {
        const Index edge = longest_edge(first);
        const double longest = length(edge);
        const bool slender = longest * longest > most_slenderness * twice_area(edge);
        if (longest > spacing * (slender ? least_share_of_spacing : 1.5)) {
          split(end_of_longest_path(edge));
          restore_delaunay();
        }
      }
      if (points.size() == before) {
        return;
      }
    }
  }

  /// An edge from rim to rim would be flattened onto a side of the rectangle.
  void split_chords() {
    for (Index edge = 0; edge < starts.size(); ++edge) {
      while (twins[edge] != on_rim && places_[starts[edge]] != inland &&
             places_[starts[next(edge)]] != inland) {
        split(edge);
      }
    }
  }

  [[nodiscard]] Triangulation finished() const {
    Triangulation mesh{points, {}, {}};
    for (Index first = 0; first < starts.size(); first += 3) {
      mesh.triangles.push_back({starts[first], starts[first + 1], starts[first + 2]});
    }
    for (Index vertex = 0; vertex < points.size(); ++vertex) {
      if (places_[vertex] != inland) {
        mesh.rim.push_back({vertex, places_[vertex]});
      }
    }
    std::sort(mesh.rim.begin(), mesh.rim.end(),
              [](const auto& a, const auto& b) { return a.place < b.place; });
    return mesh;
  }

 private:
  // Splitting where the path of ever longer edges ends keeps angles from shrinking (Rivara, 1997).
  [[nodiscard]] Index end_of_longest_path(Index edge) const {
    while (twins[edge] != on_rim && length(longest_edge(twins[edge])) > length(edge)) {
      edge = longest_edge(twins[edge]);
    }
    return edge;
  }

  void split(Index edge) {
    const double from = places_[starts[edge]];
    const double to = places_[starts[next(edge)]];
    places_.push_back(twins[edge] != on_rim
                          ? inland
                          : (from + (to > from ? to : static_cast<double>(ring_size_))) / 2);
    HalfEdgeMesh::split(edge);
  }

  std::vector<double> places_;
  std::size_t ring_size_;
};

}  // namespace

Ring opened(const Ring& ring, double width) {
  Ring moved = ring;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const Point in = ring[k] - ring[(k + ring.size() - 1) % ring.size()];
    const Point out = ring[(k + 1) % ring.size()] - ring[k];
    const Point across = turned_left(in / norm(in) + out / norm(out));
    const Point inwards = norm(across) > hair ? across / norm(across) : in / norm(in);
    if (std::isfinite(inwards.x + inwards.y)) {
      moved[k] += std::min({width, norm(in) / 100, norm(out) / 100}) * inwards;
    }
  }
  return moved;
}

Triangulation triangulate(const Ring& ring, double spacing) {
  RingMesh mesh(opened(ring, hair));
  mesh.refine(spacing);
  mesh.split_chords();
  return mesh.finished();
}

}  // namespace trama

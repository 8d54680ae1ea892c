#include "layout/triangulation.h"

#include <algorithm>
#include <limits>
#include <map>

namespace trama {
namespace {

constexpr Index on_rim = std::numeric_limits<Index>::max();
constexpr double inland = -1;
constexpr double hair = 1e-7;
// A triangle is split if its longest edge is this many times its height, unless it is tiny.
constexpr double most_slenderness = 5;
constexpr double least_share_of_spacing = 0.3;
constexpr int most_refining_passes = 12;

/// Each vertex moved inwards, so that the two banks of a slit no longer touch.
Ring opened(const Ring& ring) {
  Ring moved = ring;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const Point in = ring[k] - ring[(k + ring.size() - 1) % ring.size()];
    const Point out = ring[(k + 1) % ring.size()] - ring[k];
    const Point across = turned_left(in / norm(in) + out / norm(out));
    const Point inwards = norm(across) > hair ? across / norm(across) : in / norm(in);
    if (std::isfinite(inwards.x + inwards.y)) {
      moved[k] += std::min({hair, norm(in) / 100, norm(out) / 100}) * inwards;
    }
  }
  return moved;
}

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

/// Triangles as half-edges: edge e starts at `starts_[e]`, and 3t to 3t + 2 make triangle t.
class HalfEdgeMesh {
 public:
  explicit HalfEdgeMesh(const Ring& ring)
      : points_(ring), ring_size_(ring.size()), starts_(clip_ears(ring)) {
    twins_.assign(starts_.size(), on_rim);
    std::map<std::pair<Index, Index>, Index> edges;
    for (Index edge = 0; edge < starts_.size(); ++edge) {
      edges[{starts_[edge], starts_[next(edge)]}] = edge;
      if (const auto twin = edges.find({starts_[next(edge)], starts_[edge]}); twin != edges.end()) {
        join(edge, twin->second);
      }
      suspects_.push_back(edge);
    }
    for (std::size_t k = 0; k < ring.size(); ++k) {
      places_.push_back(static_cast<double>(k));
    }
    restore_delaunay();
  }

  void refine(double spacing) {
    const std::size_t most_points =
        4 * ring_size_ + static_cast<std::size_t>(6 / spacing / spacing);
    for (int pass = 0; pass < most_refining_passes; ++pass) {
      const std::size_t before = points_.size();
      const std::size_t edges = starts_.size();
      for (Index first = 0; first < edges && points_.size() < most_points; first += 3) {
        const Index edge = longest_edge(first);
        const double longest = length(edge);
        const bool slender = longest * longest > most_slenderness * twice_area(edge);
        if (longest > spacing * (slender ? least_share_of_spacing : 1.5)) {
          split(end_of_longest_path(edge));
          restore_delaunay();
        }
      }
      if (points_.size() == before) {
        return;
      }
    }
  }

  /// An edge from rim to rim would be flattened onto a side of the rectangle.
  void split_chords() {
    for (Index edge = 0; edge < starts_.size(); ++edge) {
      while (twins_[edge] != on_rim && places_[starts_[edge]] != inland &&
             places_[starts_[next(edge)]] != inland) {
        split(edge);
      }
    }
  }

  [[nodiscard]] Triangulation finished() const {
    Triangulation mesh{points_, {}, {}};
    for (Index first = 0; first < starts_.size(); first += 3) {
      mesh.triangles.push_back({starts_[first], starts_[first + 1], starts_[first + 2]});
    }
    for (Index vertex = 0; vertex < points_.size(); ++vertex) {
      if (places_[vertex] != inland) {
        mesh.rim.push_back({vertex, places_[vertex]});
      }
    }
    std::sort(mesh.rim.begin(), mesh.rim.end(),
              [](const auto& a, const auto& b) { return a.place < b.place; });
    return mesh;
  }

 private:
  static Index next(Index edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static Index previous(Index edge) { return next(next(edge)); }
  [[nodiscard]] Point start(Index edge) const { return points_[starts_[edge]]; }
  [[nodiscard]] double length(Index edge) const { return distance(start(edge), start(next(edge))); }
  [[nodiscard]] double twice_area(Index edge) const {
    return cross(start(next(edge)) - start(edge), start(previous(edge)) - start(edge));
  }

  [[nodiscard]] Index longest_edge(Index edge) const {
    return std::max({edge, next(edge), previous(edge)},
                    [this](Index a, Index b) { return length(a) < length(b); });
  }

  // Splitting where the path of ever longer edges ends keeps angles from shrinking (Rivara, 1997).
  [[nodiscard]] Index end_of_longest_path(Index edge) const {
    while (twins_[edge] != on_rim && length(longest_edge(twins_[edge])) > length(edge)) {
      edge = longest_edge(twins_[edge]);
    }
    return edge;
  }

  void join(Index edge, Index twin) {
    twins_[edge] = twin;
    if (twin != on_rim) {
      twins_[twin] = edge;
    }
  }

  [[nodiscard]] bool should_flip(Index edge) const {
    if (twins_[edge] == on_rim) {
      return false;
    }
    const Point a = start(edge);
    const Point b = start(next(edge));
    const Point c = start(previous(edge));
    const Point d = start(previous(twins_[edge]));
    const double sine_of_sum =
        cross(a - c, b - c) * dot(b - d, a - d) + dot(a - c, b - c) * cross(b - d, a - d);
    const double scale = distance(a, c) * distance(b, c) * distance(a, d) * distance(b, d);
    return sine_of_sum < -1e-9 * scale && cross(d - a, c - a) > 0 && cross(c - b, d - b) > 0;
  }

  void restore_delaunay() {
    // The bound matters only for a ring that crosses itself, where flips need not end.
    for (std::size_t flips = 0; !suspects_.empty() && flips < 200 * starts_.size();) {
      const Index edge = suspects_.back();
      suspects_.pop_back();
      if (!should_flip(edge)) {
        continue;
      }
      const Index twin = twins_[edge];
      starts_[edge] = starts_[previous(twin)];
      starts_[twin] = starts_[previous(edge)];
      const Index outer = twins_[previous(edge)];
      join(edge, twins_[previous(twin)]);
      join(twin, outer);
      join(previous(edge), previous(twin));
      suspects_.insert(suspects_.end(), {edge, next(edge), twin, next(twin)});
      ++flips;
    }
    suspects_.clear();
  }

  /// Makes `edge` end at `middle`, and returns the edge from there on, in a new triangle.
  Index split_triangle(Index edge, Index middle) {
    const auto added = static_cast<Index>(starts_.size());
    const Index end = starts_[next(edge)];
    const Index apex = starts_[previous(edge)];
    starts_.insert(starts_.end(), {middle, end, apex});
    twins_.resize(starts_.size(), on_rim);
    join(added + 1, twins_[next(edge)]);
    join(added + 2, next(edge));
    starts_[next(edge)] = middle;
    suspects_.insert(suspects_.end(), {previous(edge), added + 1});
    return added;
  }

  void split(Index edge) {
    const auto middle = static_cast<Index>(points_.size());
    const Index twin = twins_[edge];
    const double from = places_[starts_[edge]];
    const double to = places_[starts_[next(edge)]];
    points_.push_back(mix(start(edge), start(next(edge)), 0.5));
    places_.push_back(
        twin != on_rim ? inland : (from + (to > from ? to : static_cast<double>(ring_size_))) / 2);
    const Index rest = split_triangle(edge, middle);
    if (twin != on_rim) {
      join(edge, split_triangle(twin, middle));
      join(twin, rest);
    }
  }

  std::vector<Point> points_;
  std::vector<double> places_;
  std::size_t ring_size_;
  std::vector<Index> starts_, twins_, suspects_;
};

}  // namespace

Triangulation triangulate(const Ring& ring, double spacing) {
  HalfEdgeMesh mesh(opened(ring));
  mesh.refine(spacing);
  mesh.split_chords();
  return mesh.finished();
}

}  // namespace trama

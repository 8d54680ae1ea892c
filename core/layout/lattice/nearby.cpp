#include "layout/lattice/nearby.h"

#include "base/segment.h"

namespace trama::lattice {

Loops::Loops(const std::vector<Ring>& rings) {
  for (const Ring& one : rings) {
    add(one);
  }
}

void Loops::add(const Ring& ring) {
  const Index first = size();
  const auto count = static_cast<Index>(ring.size());
  for (Index k = 0; k < count; ++k) {
    points.push_back(ring[k]);
    next.push_back(k + 1 < count ? first + k + 1 : first);
    previous.push_back(first + (k > 0 ? k : count) - 1);
    ring_of.push_back(ring_count());
  }
  firsts.push_back(first + count);
}

double Loops::turn(Index k) const { return turn_between(edge(previous[k]), edge(k)); }

Buckets Loops::edge_buckets() const {
  double squares = 0;
  for (Index k = 0; k < size(); ++k) {
    squares += dot(edge(k), edge(k));
  }
  // At this width the boxes of all edges cover only a few buckets each, however unequal they are.
  Buckets buckets(1.5 * std::sqrt(squares / size()), 2 * points.size());
  for (Index k = 0; k < size(); ++k) {
    buckets.add(points[k], points[next[k]], k);
  }
  return buckets;
}

std::vector<std::pair<Index, Index>> clashes(const Loops& loops, double gap) {
  const Buckets buckets = loops.edge_buckets();
  std::vector<std::pair<Index, Index>> found;
  for (Index k = 0; k < loops.size(); ++k) {
    const Point a = loops.points[k];
    const Point b = loops.points[loops.next[k]];
    const double margin = gap > 0 ? gap * distance(a, b) : 0;
    buckets.near(a, b, gap, [&](Index other) {
      if (other <= k || other == loops.next[k] || loops.next[other] == k) {
        return;
      }
      const Point c = loops.points[other];
      const Point d = loops.points[loops.next[other]];
      const auto [low, high] = std::minmax({cross(b - a, c - a), cross(b - a, d - a)});
      if (low > margin || high < -margin) {
        return;
      }
      if ((low < 0 && high > 0 && cross(d - c, a - c) * cross(d - c, b - c) < 0) ||
          std::min({distance_to_segment(a, c, d), distance_to_segment(b, c, d),
                    distance_to_segment(c, a, b), distance_to_segment(d, a, b)}) <= gap) {
        found.emplace_back(k, other);
      }
    });
  }
  std::sort(found.begin(), found.end());
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

}  // namespace trama::lattice

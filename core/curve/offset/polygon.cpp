#include <algorithm>

#include "curve/arcs.h"
#include "curve/offset/fit.h"
#include "curve/roots.h"

namespace trama::curve {
namespace {

/// A chord that is part of the trimmed offset, with the ends that trimming gave it.
struct Edge {
  const Chord* chord = nullptr;
  Point from{};
  Point to{};

  [[nodiscard]] double length() const { return distance(from, to); }
};

/// Whether `second` turns back along `first`, so that the shorter lies within `width` of the other.
bool is_hair(const Edge& first, const Edge& second, double width) {
  return dot(first.to - first.from, second.to - second.from) < 0 &&
         (distance_to_segment(second.to, first.from, first.to) < width ||
          distance_to_segment(first.from, second.from, second.to) < width);
}

/// A loop thinner than the chords' error may leave a zigzag instead of a crossing.
std::vector<Edge> without_hairs(std::vector<Edge> edges, double width) {
  // Well above the shaking of the chords' ends.
  const double speck = width / 32;
  const auto firmness = [&](const Edge& edge) {
    const Edge& previous =
        edges[before(static_cast<std::size_t>(&edge - edges.data()), edges.size())];
    return is_hair(previous, edge, width) ? 0 : std::min(previous.length(), edge.length());
  };
  std::rotate(
      edges.begin(),
      std::max_element(edges.begin(), edges.end(),
                       [&](const Edge& a, const Edge& b) { return firmness(a) < firmness(b); }),
      edges.end());
  std::vector<Edge> kept;
  for (Edge edge : edges) {
    while (!kept.empty() && (edge.length() < speck || is_hair(kept.back(), edge, width))) {
      const Edge last = kept.back();
      kept.pop_back();
      edge = {last.length() > edge.length() ? last.chord : edge.chord, last.from, edge.to};
    }
    kept.push_back(edge);
  }
  return kept;
}

class JointFinder {
 public:
  JointFinder(const OffsetSource& source, double distance, double error)
      : sweeps_(source.sweeps()), left_(source.side() * distance), error_(error) {}

  /// Sets where `first` ends and `second` begins, for the edges `a` and `b`.
  void join(const Edge& a, const Edge& b, Chord& first, Chord& second) const {
    const Sweep& sweep_a = sweeps_[first.sweep];
    const Sweep& sweep_b = sweeps_[second.sweep];
    if (a.to == a.chord->to && b.from == b.chord->from) {
      first.to = second.from = sweep_b.point(second.t0, left_);
      return;
    }
    // Newton's method, which offsets that meet at a grazing angle may defeat.
    constexpr int steps = 4;
    const double reach = std::min(a.length(), b.length()) / 3;
    Point joint = a.to;
    double least = Box::far;
    for (int step = 0; step < steps && distance(joint, a.to) <= reach; ++step) {
      const double t = parameter_beside(*a.chord, joint);
      const double u = parameter_beside(*b.chord, joint);
      const Point p = sweep_a.point(t, left_);
      const Point q = sweep_b.point(u, left_);
      const double miss = std::max(distance(p, joint), distance(q, joint));
      if (step > 0 && !(miss < std::min(least, error_))) {
        return;
      }
      least = miss;
      first.t1 = t;
      second.t0 = u;
      first.to = second.from = joint;
      const Point along = sweep_a.direction(t);
      const Point across = sweep_b.direction(u);
      joint = p + cross(q - p, across) / cross(along, across) * along;
    }
  }

 private:
  /// The parameter at which the chord's true offset is abreast of `point`.
  [[nodiscard]] double parameter_beside(const Chord& chord, Point point) const {
    const auto ahead = [&](double t) {
      return dot(sweeps_[chord.sweep].point(t, left_) - point, chord.to - chord.from);
    };
    const Sample low{chord.t0, ahead(chord.t0)};
    const Sample high{chord.t1, ahead(chord.t1)};
    if (low.value >= 0 || high.value <= 0) {
      return low.value >= 0 ? low.at : high.at;
    }
    return root_between(ahead, low, high);
  }

  const std::vector<Sweep>& sweeps_;
  double left_, error_;
};

}  // namespace

std::vector<Chord> offset_polygon(const OffsetSource& source, const std::vector<Chord>& raw,
                                  const Border& border, double distance, double error) {
  std::vector<Edge> edges;
  edges.reserve(border.stretches.size());
  for (const Stretch& stretch : border.stretches) {
    const Chord& chord = raw[stretch.chord];
    edges.push_back({&chord, segment(chord.from, chord.to).point(stretch.begin)});
  }
  for (std::size_t k = 0; k < edges.size(); ++k) {
    edges[k].to = edges[after(k, edges.size())].from;
  }
  edges = without_hairs(std::move(edges), error);

  std::vector<Chord> polygon(edges.size());
  std::transform(edges.begin(), edges.end(), polygon.begin(),
                 [](const Edge& edge) { return *edge.chord; });
  const JointFinder finder(source, distance, error);
  for (std::size_t k = 0; k < edges.size(); ++k) {
    const std::size_t next = after(k, edges.size());
    finder.join(edges[k], edges[next], polygon[k], polygon[next]);
  }
  return polygon;
}

}  // namespace trama::curve

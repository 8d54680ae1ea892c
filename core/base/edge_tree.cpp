#include "base/edge_tree.h"

#include <algorithm>
#include <bit>
#include <limits>

#include "base/polygon.h"

namespace trama {
namespace {

/// Testing this many edges against each other costs about as much as splitting them further.
constexpr std::size_t edges_in_a_leaf = 8;
/// A point may have been through a few operations: a shift, a turn, an interpolation.
constexpr double roundings_of_a_point = 16;

/// The complex square, under which opposite directions add up instead of cancelling.
Point doubled_angle(Point v) { return {v.x * v.x - v.y * v.y, 2 * v.x * v.y}; }

Point unit_or_x(Point v) {
  const double length = norm(v);
  return std::isnormal(length) ? v / length : Point{1, 0};
}

Point halved_angle(Point v) {
  const Point unit = unit_or_x(v);
  return unit_or_x(unit.x >= 0 ? Point{1 + unit.x, unit.y} : Point{unit.y, 1 - unit.x});
}

}  // namespace

double rounding_of(const Ring& ring) {
  double largest = 0;
  for (const Point point : ring) {
    largest = std::max(largest, std::max(std::abs(point.x), std::abs(point.y)));
  }
  return roundings_of_a_point * std::numeric_limits<double>::epsilon() * largest;
}

bool EdgeTree::Run::is_leaf() const { return end - begin <= edges_in_a_leaf; }

/// One descent through two trees, which may be the same. Each step returns whether to go on.
class EdgeTree::Search {
 public:
  Search(const EdgeTree& one, const EdgeTree& other, double reach, const PairVisitor& visit)
      : one_(one), other_(other), reach_(reach + one.rounding_ + other.rounding_), visit_(visit) {}

  [[nodiscard]] bool within(Run run) const {
    if (run.is_leaf()) {
      return leaves(run, run);
    }
    return within(run.front()) && between(run.front(), run.back()) && within(run.back());
  }

  [[nodiscard]] bool between(Run a, Run b) const {
    const Box& box_a = one_.boxes_[a.box];
    const Box& box_b = other_.boxes_[b.box];
    if (apart(box_a, box_b)) {
      return true;
    }
    if (a.is_leaf() && b.is_leaf()) {
      return leaves(a, b);
    }
    // A leaf of a tight spiral surrounds all the inner turns, though none of its edges comes near.
    if (box_a.half_length + box_a.half_width > box_b.half_length + box_b.half_width) {
      if (!a.is_leaf()) {
        return between(a.front(), b) && between(a.back(), b);
      }
      return each_edge(one_, a, other_, b, [&](Run edge, Run leaf) { return leaves(edge, leaf); });
    }
    if (!b.is_leaf()) {
      return between(a, b.front()) && between(a, b.back());
    }
    return each_edge(other_, b, one_, a, [&](Run edge, Run leaf) { return leaves(leaf, edge); });
  }

  /// Calls `found` for the leaves under `run` that are near `box`.
  template <typename Found>
  [[nodiscard]] bool descend(const Box& box, const EdgeTree& tree, Run run,
                             const Found& found) const {
    if (apart(box, tree.boxes_[run.box])) {
      return true;
    }
    return run.is_leaf()
               ? found(run)
               : descend(box, tree, run.front(), found) && descend(box, tree, run.back(), found);
  }

  static Box box_of(Point from, Point to) {
    return {mix(from, to, 0.5), unit_or_x(to - from), distance(from, to) / 2, 0};
  }

 private:
  template <typename Found>
  [[nodiscard]] bool each_edge(const EdgeTree& owner, Run edges, const EdgeTree& tree, Run run,
                               const Found& found) const {
    for (std::size_t k = edges.begin; k < edges.end; ++k) {
      const auto with_edge = [&](Run leaf) { return found(Run{0, k, k + 1}, leaf); };
      if (!descend(box_of(owner.ring_[k], owner.end_of(k)), tree, run, with_edge)) {
        return false;
      }
    }
    return true;
  }

  [[nodiscard]] bool apart(const Box& a, const Box& b) const {
    const Point gap = b.centre - a.centre;
    const double cosine = std::abs(dot(a.axis, b.axis));
    const double sine = std::abs(cross(a.axis, b.axis));
    const auto parted_by = [&](const Box& own, const Box& far) {
      return std::abs(dot(gap, own.axis)) >
                 own.half_length + cosine * far.half_length + sine * far.half_width + reach_ ||
             std::abs(cross(gap, own.axis)) >
                 own.half_width + sine * far.half_length + cosine * far.half_width + reach_;
    };
    return parted_by(a, b) || parted_by(b, a);
  }

  [[nodiscard]] bool leaves(Run a, Run b) const {
    const bool same = &one_ == &other_;
    for (std::size_t i = a.begin; i < a.end; ++i) {
      const Point p = one_.ring_[i];
      const Point q = one_.end_of(i);
      const Point low{std::min(p.x, q.x) - reach_, std::min(p.y, q.y) - reach_};
      const Point high{std::max(p.x, q.x) + reach_, std::max(p.y, q.y) + reach_};
      const std::size_t end = same && i == 0 ? std::min(b.end, one_.ring_.size() - 1) : b.end;
      for (std::size_t j = same ? std::max(b.begin, i + 2) : b.begin; j < end; ++j) {
        const Point r = other_.ring_[j];
        const Point s = other_.end_of(j);
        const double gap =
            std::max(std::max(low.x - std::max(r.x, s.x), std::min(r.x, s.x) - high.x),
                     std::max(low.y - std::max(r.y, s.y), std::min(r.y, s.y) - high.y));
        if (gap > 0) {
          continue;
        }
        // Slanted edges that run side by side share an upright box without coming near.
        const double side_r = cross(q - p, r - p);
        const double side_s = cross(q - p, s - p);
        const double clear = reach_ * (high.x - low.x + high.y - low.y);
        if (std::min(side_r, side_s) <= clear && std::max(side_r, side_s) >= -clear &&
            !visit_(i, j)) {
          return false;
        }
      }
    }
    return true;
  }

  const EdgeTree& one_;
  const EdgeTree& other_;
  double reach_;
  const PairVisitor& visit_;
};

EdgeTree::EdgeTree(const Ring& ring)
    : ring_(ring),
      rounding_(rounding_of(ring)),
      boxes_(2 * std::bit_ceil((ring.size() + edges_in_a_leaf - 1) / edges_in_a_leaf)) {
  if (!ring.empty()) {
    build(whole());
  }
}

/// Returns the sum of the edges with their angles doubled.
Point EdgeTree::build(Run run) {
  Point grain;
  if (run.is_leaf()) {
    for (std::size_t k = run.begin; k < run.end; ++k) {
      grain += doubled_angle(end_of(k) - ring_[k]);
    }
  } else {
    grain = build(run.front()) + build(run.back());
  }
  const Point axis = halved_angle(grain);
  const Point origin = end_of(run.end - 1);
  Point low;
  Point high;
  for (std::size_t k = run.begin; k < run.end; ++k) {
    const Point seen{dot(axis, ring_[k] - origin), cross(axis, ring_[k] - origin)};
    low = {std::min(low.x, seen.x), std::min(low.y, seen.y)};
    high = {std::max(high.x, seen.x), std::max(high.y, seen.y)};
  }
  const Point middle = mix(low, high, 0.5);
  boxes_[run.box] = {origin + middle.x * axis + middle.y * turned_left(axis), axis,
                     high.x - middle.x, high.y - middle.y};
  return grain;
}

void EdgeTree::near_pairs(double reach, const PairVisitor& visit) const {
  static_cast<void>(Search(*this, *this, reach, visit).within(whole()));
}

void EdgeTree::near_pairs(const EdgeTree& other, double reach, const PairVisitor& visit) const {
  static_cast<void>(Search(*this, other, reach, visit).between(whole(), other.whole()));
}

bool EdgeTree::encloses(Point point) const {
  const Box& all = boxes_[whole().box];
  const double beyond = std::max(point.x, all.centre.x + all.half_length + all.half_width);
  bool inside = false;
  const auto count = [&](Run leaf) {
    for (std::size_t k = leaf.begin; k < leaf.end; ++k) {
      inside ^= winding_of_edge(ring_[k], end_of(k), point) != 0;
    }
    return true;
  };
  const PairVisitor no_pairs;
  static_cast<void>(Search(*this, *this, 0, no_pairs)
                        .descend(Search::box_of(point, {beyond, point.y}), *this, whole(), count));
  return inside;
}

}  // namespace trama

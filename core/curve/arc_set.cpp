#include "curve/arc_set.h"

#include <utility>

#include "curve/arcs.h"
#include "curve/roots.h"

namespace trama::curve {

namespace {

/// The Bernstein coefficients of a polynomial of degree five.
using Quintic = std::array<double, 6>;

/// A positive multiple of the rate at which a conic or a cubic recedes from the origin.
Quintic receding_rate(const Arc& arc) {
  const auto& b = arc.points;
  const Point apex = 2 * arc.weight * b[1];
  const std::array<Point, 4> position = arc.kind == Arc::Kind::cubic
                                            ? std::array{b[0], 3 * b[1], 3 * b[2], b[3]}
                                            : std::array{b[0], b[0] + apex, apex + b[2], b[2]};
  const std::array<Point, 3> velocity = Velocity(arc).coefficients();
  constexpr Quintic binomials{1, 5, 10, 10, 5, 1};
  Quintic rate{};
  for (std::size_t i = 0; i < position.size(); ++i) {
    for (std::size_t j = 0; j < velocity.size(); ++j) {
      rate[i + j] += dot(position[i], velocity[j]) / binomials[i + j];
    }
  }
  return rate;
}

std::array<Quintic, 2> split_quintic(Quintic row, double t) {
  Quintic first{};
  for (std::size_t level = 0; level < row.size(); ++level) {
    first[level] = row[0];
    for (std::size_t k = 0; k + level + 1 < row.size(); ++k) {
      row[k] += t * (row[k + 1] - row[k]);
    }
  }
  return {first, row};
}

/// Calls `take` with each t of [from, to] at which `rate` rises through zero, and with a few more.
/// A polynomial changes sign no more often than its coefficients do.
template <typename Take>
void for_each_rise(const Quintic& rate, double from, double to, const Take& take) {
  constexpr double narrowest = 1e-12;
  int changes = 0;
  for (std::size_t k = 1; k < rate.size(); ++k) {
    changes += (rate[k - 1] < 0) != (rate[k] < 0) ? 1 : 0;
  }
  // An end that is nearly a root itself would draw the search away from the one inside.
  constexpr double clear_of_zero = 1e-9;
  const double least = clear_of_zero * (rate.back() - rate.front());
  if (changes == 1 && rate.front() < 0 && std::min(-rate.front(), rate.back()) > least) {
    const auto value = [&](double t) { return split_quintic(rate, t)[0].back(); };
    take(std::lerp(from, to, root_between(value, {0, rate.front()}, {1, rate.back()})));
  } else if (changes > 1 || (changes == 1 && rate.front() < 0)) {
    const double middle = (from + to) / 2;
    take(middle);
    if (to - from > narrowest) {
      const std::array<Quintic, 2> halves = split_quintic(rate, 0.5);
      for_each_rise(halves[0], from, middle, take);
      for_each_rise(halves[1], middle, to, take);
    }
  }
}

}  // namespace

Foot foot_on_arc(const Arc& arc, Point point) {
  if (arc.kind == Arc::Kind::segment) {
    const double t = foot_on_segment(point, start_of(arc), end_of(arc));
    return {t, arc.point(t), distance_to_segment(point, start_of(arc), end_of(arc))};
  }
  const Arc local = moved(arc, -point);
  Foot best{0, {}, norm(start_of(local))};
  const auto consider = [&](double t) {
    if (const double gap = norm(local.point(t)); gap < best.distance) {
      best = {t, {}, gap};
    }
  };
  consider(1);
  for_each_rise(receding_rate(local), 0, 1, consider);
  best.point = arc.point(best.t);
  return best;
}

ArcSet::ArcSet(std::vector<Arc> arcs)
    : arcs_(std::move(arcs)), tree_(tree_of(arcs_, [](const Arc& arc) { return box_of(arc); })) {}

std::optional<Foot> ArcSet::nearest(Point point, double reach, double enough) const {
  std::optional<Foot> best;
  const auto wanted = [&](const Box& box) { return box.distance_to(point) < reach; };
  tree_.search(point, wanted, [&](std::size_t k) {
    const Arc& arc = arcs_[k];
    if (!wanted(box_of(arc)) ||
        distance_to_segment(point, start_of(arc), end_of(arc)) - sag_of(arc) >= reach) {
      return;
    }
    if (const Foot foot = foot_on_arc(arc, point); foot.distance < reach) {
      best = foot;
      reach = foot.distance <= enough ? 0 : foot.distance;
    }
  });
  return best;
}

std::vector<Arc> edges_of(const Ring& ring) {
  std::vector<Arc> edges(ring.size());
  for (std::size_t k = 0; k < ring.size(); ++k) {
    edges[k] = segment(ring[k], ring[after(k, ring.size())]);
  }
  return edges;
}

}  // namespace trama::curve

#include "curve/arc_set.h"

#include <utility>

#include "curve/arcs.h"
#include "curve/roots.h"

namespace trama::curve {

Foot foot_on_arc(const Arc& arc, Point point) {
  if (arc.kind == Arc::Kind::segment) {
    const double t = foot_on_segment(point, start_of(arc), end_of(arc));
    return {t, arc.point(t), distance_to_segment(point, start_of(arc), end_of(arc))};
  }
  const Arc local = moved(arc, -point);
  const Velocity velocity(arc);
  // With the unit tangent this is nearly linear in length, however uneven the parameter is.
  const auto receding = [&](double t) { return dot(local.point(t), unit(velocity.at(t))); };
  Foot best{0, {}, norm(start_of(local))};
  const auto consider = [&](double t) {
    if (const double gap = norm(local.point(t)); gap < best.distance) {
      best = {t, {}, gap};
    }
  };
  consider(1);
  // The distance has at most three minima; they share a stretch only where they differ little.
  const int stretches = arc.kind == Arc::Kind::cubic ? 8 : 4;
  Sample low{0, dot(start_of(local), start_direction(arc))};
  for (int k = 1; k <= stretches; ++k) {
    const double t = static_cast<double>(k) / stretches;
    const Sample high{t, k < stretches ? receding(t) : dot(end_of(local), end_direction(arc))};
    if (low.value < 0 && high.value >= 0) {
      consider(root_between(receding, low, high));
    }
    low = high;
  }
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

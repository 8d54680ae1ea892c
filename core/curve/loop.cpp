#include "curve/loop.h"

#include "curve/arcs.h"

namespace trama::curve {

std::vector<Arc> loop_of(const Spline& spline) {
  std::vector<Arc> loop;
  for (const std::vector<Arc>& side : spline.sides) {
    loop.insert(loop.end(), side.begin(), side.end());
  }
  return loop;
}

Spline cut_into_sides(const std::vector<Arc>& loop, std::array<Spot, 4> corners) {
  // A corner this near an arc's end goes there, and leaves no sliver without a direction.
  constexpr double at_end = 1e-9;
  for (Spot& corner : corners) {
    if (corner.t > 1 - at_end) {
      corner = {after(corner.arc, loop.size()), 0};
    } else if (corner.t < at_end) {
      corner.t = 0;
    }
  }
  Spline spline;
  for (std::size_t side = 0; side < 4; ++side) {
    Spot from = corners[side];
    const Spot to = corners[after(side, 4)];
    std::vector<Arc>& arcs = spline.sides[side];
    arcs.reserve((to.arc + loop.size() - from.arc) % loop.size() + 1);
    for (; from.arc != to.arc || from.t > to.t; from = {after(from.arc, loop.size()), 0}) {
      arcs.push_back(part_of(loop[from.arc], from.t, 1));
    }
    if (to.t > from.t) {
      arcs.push_back(part_of(loop[to.arc], from.t, to.t));
    }
  }
  return spline;
}

void warn_at(const std::vector<Point>& places, const std::function<Message(Point)>& one,
             const std::function<Message(std::size_t)>& others, Warnings& warnings) {
  // More would bury the other warnings.
  constexpr std::size_t most_named = 6;
  const std::size_t named = places.size() > most_named + 1 ? most_named : places.size();
  for (std::size_t k = 0; k < named; ++k) {
    warnings.push_back(one(places[k]).at(places[k]));
  }
  if (named < places.size()) {
    warnings.push_back(others(places.size() - named).at(places[named]));
  }
}

}  // namespace trama::curve

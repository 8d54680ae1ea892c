#include "grid/slit_roots.h"

#include <algorithm>
#include <tuple>

#include "grid/sides.h"

namespace trama {
namespace {

// A stretch between two places may shrink or grow by this share, which changes no step by half.
constexpr double most_stretch_change = 0.3;

}  // namespace

std::array<std::vector<double>, 4> slit_roots(const ArcLength& shore) {
  Ring joins;
  for (const std::vector<Arc>& side : shore.spline().sides) {
    for (const Arc& arc : side) {
      joins.push_back(arc.points[0]);
    }
  }
  const auto is_before = [](Point a, Point b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); };
  Ring sorted = joins;
  std::sort(sorted.begin(), sorted.end(), is_before);
  const auto is_met_twice = [&](std::size_t k) {
    const auto same =
        std::equal_range(sorted.begin(), sorted.end(), joins[k % joins.size()], is_before);
    return same.second - same.first > 1;
  };
  std::array<std::vector<double>, 4> roots;
  std::size_t first = 0;
  for (std::size_t side = 0; side < 4; first += shore.spline().sides[side++].size()) {
    for (std::size_t arc = 1; arc < shore.spline().sides[side].size(); ++arc) {
      const std::size_t k = first + arc;
      if (is_met_twice(k) && !(is_met_twice(k - 1) && is_met_twice(k + 1))) {
        const double share = shore.length_at(side, static_cast<double>(arc)) / shore.length(side);
        roots[side].push_back(runs_clockwise(side) ? 1 - share : share);
      }
    }
    std::ranges::sort(roots[side]);
  }
  return roots;
}

void put_nodes_on(const std::vector<double>& places, std::vector<double>& fractions) {
  struct Shift {
    std::size_t node = 0;
    double by = 0;
  };
  const std::size_t last = fractions.size() - 1;
  const auto has_room = [&](Shift from, Shift to) {
    return std::abs(to.by - from.by) <
           most_stretch_change * (fractions[to.node] - fractions[from.node]);
  };
  std::vector<Shift> shifts{{0, 0}};
  for (const double place : places) {
    auto node = static_cast<std::size_t>(
        std::lower_bound(fractions.begin() + 1, fractions.end() - 1, place) - fractions.begin());
    node -= place - fractions[node - 1] < fractions[node] - place ? 1 : 0;
    if (const Shift shift{node, place - fractions[node]};
        has_room(shifts.back(), shift) && has_room(shift, {last, 0})) {
      shifts.push_back(shift);
    }
  }
  shifts.push_back({last, 0});
  const std::vector<double> before = fractions;
  for (std::size_t k = 1; k < shifts.size(); ++k) {
    const auto [from, to] = std::tie(shifts[k - 1], shifts[k]);
    for (std::size_t node = from.node + 1; node <= to.node; ++node) {
      const double t = (before[node] - before[from.node]) / (before[to.node] - before[from.node]);
      fractions[node] += std::lerp(from.by, to.by, t * t * (3 - 2 * t));
    }
  }
}

}  // namespace trama

#include "base/segment.h"
#include "layout/lattice/clean.h"

namespace trama::lattice {
namespace {

// In local cells.
constexpr double narrowest_water = 0.6;
constexpr double thinnest_land = 0.2;
constexpr double longest_push = 0.12;
// Of what a gap lacks, in one round. Land pushes harder, as it has less room to give.
constexpr double water_share = 0.25;
constexpr double land_share = 0.6;
constexpr int widening_rounds = 8;
// Banks that meet within this many edges are one cove or cape, not a neck.
constexpr int own_edges = 1;

/// The vertices and the edges that are near enough for one to push the other in some round.
std::vector<std::pair<Index, Index>> close_pairs(const Loops& loops, const CellSizes& sizes) {
  const Buckets buckets = loops.edge_buckets();
  std::vector<std::pair<Index, Index>> pairs;
  std::vector<Index> met(loops.size(), loops.size());
  for (Index vertex = 0; vertex < loops.size(); ++vertex) {
    const Point at = loops.points[vertex];
    const double reach = 1.5 * narrowest_water * sizes.at(at);
    for (Index ahead = vertex, behind = loops.previous[vertex], k = 0; k <= own_edges;
         ahead = loops.next[ahead], behind = loops.previous[behind], ++k) {
      met[ahead] = met[behind] = vertex;
    }
    buckets.near(at, at, reach, [&](Index edge) {
      if (std::exchange(met[edge], vertex) != vertex &&
          distance_to_segment(at, loops.points[edge], loops.points[loops.next[edge]]) < reach) {
        pairs.emplace_back(vertex, edge);
      }
    });
  }
  return pairs;
}

bool faces_water(const Loops& loops, Index vertex, Point towards) {
  const Point in = loops.edge(loops.previous[vertex]);
  const Point out = loops.edge(vertex);
  const bool left_of_in = cross(in, towards) > 0;
  const bool left_of_out = cross(out, towards) > 0;
  return cross(in, out) > 0 ? left_of_in && left_of_out : left_of_in || left_of_out;
}

}  // namespace

void widen(Loops& loops, const CellSizes& sizes, const Progress& progress) {
  const std::vector<std::pair<Index, Index>> pairs = close_pairs(loops, sizes);
  for (int round = 0; round < widening_rounds && !pairs.empty(); ++round) {
    progress.check();
    std::vector<Point> pushes(loops.size());
    for (const auto& [vertex, edge] : pairs) {
      const Point at = loops.points[vertex];
      const Index end = loops.next[edge];
      const double foot = foot_on_segment(at, loops.points[edge], loops.points[end]);
      const Point away = at - mix(loops.points[edge], loops.points[end], foot);
      const bool over_water = cross(loops.edge(edge), away) > 0;
      const double gap = norm(away);
      const double wanted = (over_water ? narrowest_water : thinnest_land) * sizes.at(at);
      if (gap < wanted && over_water == faces_water(loops, vertex, -away)) {
        const Point push = (over_water ? water_share : land_share) * (wanted - gap) / gap * away;
        pushes[vertex] += push;
        pushes[edge] -= (1 - foot) * push;
        pushes[end] -= foot * push;
      }
    }
    const std::vector<Point> before = loops.points;
    for (Index vertex = 0; vertex < loops.size(); ++vertex) {
      const double most = longest_push * sizes.at(before[vertex]);
      loops.points[vertex] += most / std::max(norm(pushes[vertex]), most) * pushes[vertex];
    }
    // Each pass puts at least one vertex back, and with all of them back nothing crosses.
    for (auto found = clashes(loops, 0); !found.empty(); found = clashes(loops, 0)) {
      for (const auto& [one, other] : found) {
        for (const Index vertex : {one, loops.next[one], other, loops.next[other]}) {
          loops.points[vertex] = before[vertex];
        }
      }
    }
  }
}

}  // namespace trama::lattice

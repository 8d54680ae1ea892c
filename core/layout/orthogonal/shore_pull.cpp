#include "layout/orthogonal/shore_pull.h"

#include <algorithm>

namespace trama::orthogonal {
namespace {

// Where along an edge the pull acts: in the middle of each half.
constexpr std::array<float, 2> pulled_at{0.25F, 0.75F};
// In cells. No node moves farther between two looks.
constexpr double sight = 0.7;

}  // namespace

void ShorePull::add_edge(std::size_t from, std::size_t to, float depth) {
  edges_.push_back({from, to, depth});
}

/// In lengths of `reach`: forward from the water, or backward from the land.
double ShorePull::way_to_shore(Point point, Point reach, const ShoreIndex::Edges& near) const {
  double way = HUGE_VAL;
  bool is_wet = false;
  double ahead = 1;
  double behind = -1;
  for (const std::uint32_t edge : near) {
    if (const auto crossing = shore_.crossing(edge, point - reach, point + reach)) {
      const double at = 2 * crossing->along - 1;
      ahead = at > 0 ? std::min(ahead, at) : ahead;
      behind = at > 0 ? behind : std::max(behind, at);
      if (std::abs(at) < way) {
        way = std::abs(at);
        is_wet = crossing->into_water != (at > 0);
      }
    }
  }
  return (way == HUGE_VAL ? shore_.is_water(point) : is_wet) ? ahead : behind;
}

void ShorePull::look(const Tile& tile) {
  ShoreIndex::Edges near;
  for (RimEdge& edge : edges_) {
    const Point from{tile.node.x[edge.from], tile.node.y[edge.from]};
    const Point to{tile.node.x[edge.to], tile.node.y[edge.to]};
    const double length = distance(from, to);
    if (!(length > 0 && length < HUGE_VAL)) {
      edge.force = 0;
      continue;
    }
    const Point out = turned_left(from - to) / length;
    const Point reach = unit_ * sight * edge.depth * out;
    const Point first = origin_ + unit_ * mix(from, to, pulled_at[0]);
    const Point second = origin_ + unit_ * mix(from, to, pulled_at[1]);
    const Point spread{std::abs(reach.x) + std::abs(second.x - first.x) / 2,
                       std::abs(reach.y) + std::abs(second.y - first.y) / 2};
    shore_.find_edges({mix(first, second, 0.5) - spread, mix(first, second, 0.5) + spread}, near);
    for (std::size_t k = 0; k < 2; ++k) {
      const double way = way_to_shore(k == 0 ? first : second, reach, near);
      edge.shore[k] =
          static_cast<float>(dot(mix(from, to, pulled_at[k]), out) + way * sight * edge.depth);
    }
    edge.out_x = static_cast<float>(out.x);
    edge.out_y = static_cast<float>(out.y);
    edge.force = weight_ / 2 / edge.depth;
  }
}

void ShorePull::apply(Tile& tile) const {
  for (const RimEdge& edge : edges_) {
    tile.pull.x[edge.from] = tile.pull.y[edge.from] = 0;
    tile.pull.x[edge.to] = tile.pull.y[edge.to] = 0;
  }
  for (const RimEdge& edge : edges_) {
    const float from = tile.node.x[edge.from] * edge.out_x + tile.node.y[edge.from] * edge.out_y;
    const float to = tile.node.x[edge.to] * edge.out_x + tile.node.y[edge.to] * edge.out_y;
    float on_from = 0;
    float on_to = 0;
    for (std::size_t k = 0; k < 2; ++k) {
      const float past = from + pulled_at[k] * (to - from) - edge.shore[k];
      const float force = edge.force * past / std::max(std::abs(past), softness_ * edge.depth);
      on_from += (1 - pulled_at[k]) * force;
      on_to += pulled_at[k] * force;
    }
    tile.pull.x[edge.from] += on_from * edge.out_x;
    tile.pull.y[edge.from] += on_from * edge.out_y;
    tile.pull.x[edge.to] += on_to * edge.out_x;
    tile.pull.y[edge.to] += on_to * edge.out_y;
  }
}

}  // namespace trama::orthogonal

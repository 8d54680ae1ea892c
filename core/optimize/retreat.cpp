#include "optimize/retreat.h"

#include <algorithm>
#include "solver/tune.h"

namespace trama {
namespace {

// Each of two shores goes back by this share of their overlap, and by a small share of an edge.
constexpr double retreat = 0.6;
const double clearance = tune("CLEAR",0.02);

constexpr int most_retreats = 20;

}  // namespace

// Every vertex goes inwards, so that the region only shrinks and no crossing comes back.
std::map<std::size_t, Point> retreats(const Ring& ring, const std::vector<Crossing>& crossings) {
  const auto next = [&](std::size_t k) { return (k + 1) % ring.size(); };
  const auto length = [&](std::size_t edge) { return distance(ring[edge], ring[next(edge)]); };
  const auto inwards = [&](std::size_t edge) {
    return turned_left(ring[next(edge)] - ring[edge]) / length(edge);
  };
  const auto intrusion = [&](std::size_t edge, std::size_t other) {
    return std::max(dot(ring[other] - ring[edge], inwards(edge)),
                    dot(ring[next(other)] - ring[edge], inwards(edge)));
  };
  std::map<std::size_t, double> depths;
  for (const auto& [first, second, point] : crossings) {
    const double shorter = std::min(length(first), length(second));
    const double depth = std::min({intrusion(first, second), intrusion(second, first), shorter / 2});
    for (const std::size_t edge : {first, second}) {
      depths[edge] = std::max(depths[edge], retreat * depth + clearance * shorter);
    }
  }
  std::map<std::size_t, Point> moves;
  for (const auto& [edge, depth] : depths) {
    for (const std::size_t vertex : {edge, next(edge)}) {
      Point& move = moves[vertex];
      move += std::max(depth - dot(move, inwards(edge)), 0.0) * inwards(edge);
    }
  }
  return moves;
}

Ring uncrossed(Ring ring) {
  for (int round = 0; round < most_retreats; ++round) {
    const std::vector<Crossing> crossings = find_crossings(ring, ring.size());
    if (tune("TRACE",0) && round == most_retreats - 1) fprintf(stderr, "  still %zu\n", crossings.size());
    if (crossings.empty()) {
      break;
    }
    for (const auto& [node, move] : retreats(ring, crossings)) {
      ring[node] += move;
    }
  }
  return ring;
}

}  // namespace trama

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

std::map<std::size_t, Point> retreats(const Ring& ring, const std::vector<Crossing>& crossings) {
  struct Intrusion {
    double depth;
    std::size_t node;
    std::size_t edge;
    Point inwards;
  };
  const auto next = [&](std::size_t k) { return (k + 1) % ring.size(); };
  const auto intrusion = [&](std::size_t edge, std::size_t other) {
    const Point along = ring[next(edge)] - ring[edge];
    const Point inwards = turned_left(along) / norm(along);
    const std::size_t node = dot(ring[other] - ring[edge], inwards) > 0 ? other : next(other);
    const double margin = clearance * std::min(norm(along), distance(ring[other], ring[next(other)]));
    return Intrusion{dot(ring[node] - ring[edge], inwards) + margin, node, edge, inwards};
  };
  std::map<std::size_t, Point> moves;
  const auto ask = [&](std::size_t node, Point move) {
    moves[node] = norm(move) > norm(moves[node]) ? move : moves[node];
  };
  for (const Crossing& crossing : crossings) {
    const Intrusion one = intrusion(crossing.first, crossing.second);
    const Intrusion other = intrusion(crossing.second, crossing.first);
    const Intrusion& lesser = one.depth < other.depth ? one : other;
    const Point move = retreat * lesser.depth * lesser.inwards;
    ask(lesser.node, -move);
    ask(lesser.edge, move);
    ask(next(lesser.edge), move);
  }
  return moves;
}

Ring uncrossed(Ring ring) {
  for (int round = 0; round < most_retreats; ++round) {
    const std::vector<Crossing> crossings = find_crossings(ring, ring.size());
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

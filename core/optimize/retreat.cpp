#include "optimize/retreat.h"

#include <algorithm>

#include "base/polygon.h"

namespace trama {
namespace {

// Each of two shores goes back by this share of their overlap, and by a small share of an edge.
constexpr double retreat = 0.6;
constexpr double clearance = 0.02;

constexpr int most_retreats = 20;

}  // namespace

std::map<std::size_t, Point> retreats(const Ring& ring, const std::vector<Crossing>& crossings) {
  const auto next = [&](std::size_t k) { return (k + 1) % ring.size(); };
  const auto length = [&](std::size_t edge) { return distance(ring[edge], ring[next(edge)]); };
  const auto inwards = [&](std::size_t edge) {
    return turned_left(ring[next(edge)] - ring[edge]) / length(edge);
  };
  std::map<std::size_t, Point> moves;
  for (const auto& [first, second, point] : crossings) {
    const double shorter = std::min(length(first), length(second));
    const double mean = (length(first) + length(second)) / 2;
    // Ground that is covered twice is thin land; otherwise thin water has turned inside out.
    const Point bisector = inwards(first) + inwards(second);
    const Point inside_both = point + 1e-4 * shorter / std::max(norm(bisector), 1e-30) * bisector;
    const double way = winding_number(ring, inside_both) >= 2 ? 1 : -1;
    const auto intrusion = [&](std::size_t edge, std::size_t other) {
      return std::max(way * dot(ring[other] - ring[edge], inwards(edge)),
                      way * dot(ring[next(other)] - ring[edge], inwards(edge)));
    };
    const double depth = std::min({intrusion(first, second), intrusion(second, first), mean / 2});
    for (const std::size_t edge : {first, second}) {
      const Point away = way * inwards(edge);
      for (const std::size_t vertex : {edge, next(edge)}) {
        Point& move = moves[vertex];
        move += std::max(retreat * depth + clearance * mean - dot(move, away), 0.0) * away;
      }
    }
  }
  return moves;
}

Ring uncrossed(Ring ring) {
  Ring best = ring;
  std::size_t fewest = ring.size();
  for (int round = 0; round < most_retreats && fewest > 0; ++round) {
    const std::vector<Crossing> crossings = find_crossings(ring, ring.size());
    if (crossings.size() < fewest) {
      fewest = crossings.size();
      best = ring;
    }
    for (const auto& [node, move] : retreats(ring, crossings)) {
      ring[node] += move;
    }
  }
  return best;
}

}  // namespace trama

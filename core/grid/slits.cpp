#include "grid/slits.h"

#include <algorithm>

#include "base/edge_tree.h"

namespace trama {

std::vector<Slit> find_slits(const ArcLength& shore) {
  // Banks are straight between their vertices, so the curved parts need no care.
  constexpr double tracing_tolerance = 1e-4;
  Ring ring;
  std::vector<double> places;
  double whole = 0;
  for (std::size_t side = 0; side < 4; ++side) {
    const auto stations = shore.stations(side, tracing_tolerance * shore.length(side));
    for (std::size_t k = 0; k + 1 < stations.size(); ++k) {
      ring.push_back(stations[k].point);
      places.push_back(whole + stations[k].length);
    }
    whole += shore.length(side);
  }
  const double slack = std::max(slit_slack * whole, rounding_of(ring));
  std::vector<Slit> parts;
  const auto compare = [&](std::size_t a, std::size_t b) {
    const Point start = ring[a];
    const Point edge = ring[(a + 1) % ring.size()] - start;
    const Point from = ring[b] - start;
    const Point to = ring[(b + 1) % ring.size()] - start;
    const double length = norm(edge);
    const double begin = std::max(0.0, dot(to, edge) / length);
    const double end = std::min(length, dot(from, edge) / length);
    if (end - begin > slack &&
        std::max(std::abs(cross(edge, from)), std::abs(cross(edge, to))) <= slack * length) {
      const double sum = places[a] + places[b] + dot(from, edge) / length;
      parts.push_back({places[a] + begin, places[a] + end, sum});
      parts.push_back({sum - places[a] - end, sum - places[a] - begin, sum});
    }
    return true;
  };
  EdgeTree(ring).near_pairs(slack, compare);
  for (std::size_t k = 0; k < ring.size(); ++k) {
    compare(k, (k + 1) % ring.size());
  }
  std::ranges::sort(parts, {}, &Slit::from);
  std::vector<Slit> slits;
  for (const Slit& part : parts) {
    // At a slit's tip one bank goes on as the other.
    if (!slits.empty() && part.from < slits.back().to + slack &&
        std::abs(part.sum - slits.back().sum) < slack &&
        std::abs(2 * part.from - part.sum) > slack) {
      slits.back().to = part.to;
    } else {
      slits.push_back(part);
    }
  }
  return slits;
}

}  // namespace trama

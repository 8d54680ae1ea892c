#include "base/crossings.h"

#include <algorithm>
#include <optional>
#include <tuple>

#include "base/edge_tree.h"

namespace trama {
namespace {

/// How far along c-d it passes the line through a and b, if both its ends are clear of that line.
std::optional<double> passage(Point a, Point b, Point c, Point d, double rounding) {
  const double side_c = cross(b - a, c - a);
  const double side_d = cross(b - a, d - a);
  if ((side_c > 0) == (side_d > 0) ||
      !(std::min(std::abs(side_c), std::abs(side_d)) > rounding * distance(a, b))) {
    return std::nullopt;
  }
  return side_c / (side_c - side_d);
}

}  // namespace

std::vector<Crossing> find_crossings(const Ring& ring, std::size_t most,
                                     const std::function<bool(Crossing)>& counts) {
  std::vector<Crossing> crossings;
  if (most == 0) {
    return crossings;
  }
  const double rounding = rounding_of(ring);
  EdgeTree(ring).near_pairs(0, [&](std::size_t first, std::size_t second) {
    const Point a = ring[first];
    const Point b = ring[first + 1];
    const Point c = ring[second];
    const Point d = ring[(second + 1) % ring.size()];
    if (const auto along = passage(a, b, c, d, rounding); along && passage(c, d, a, b, rounding)) {
      if (const Crossing crossing{first, second, mix(c, d, *along)}; !counts || counts(crossing)) {
        crossings.push_back(crossing);
      }
    }
    return crossings.size() < most;
  });
  std::sort(crossings.begin(), crossings.end(), [](const Crossing& a, const Crossing& b) {
    return std::tie(a.first, a.second) < std::tie(b.first, b.second);
  });
  return crossings;
}

}  // namespace trama

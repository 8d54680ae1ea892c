#include "contour/cover.h"

#include <algorithm>
#include <map>
#include <utility>

#include "base/ring_locator.h"
#include "trama/contour.h"

namespace trama {
namespace {

// Fine enough to find a lost bay, in a millisecond or two.
constexpr std::size_t samples_across = 200;
// A crowd is what falls into one square of a board with this many along its longer side.
constexpr double crowds_across = 16;

void widen(std::pair<Point, Point>& bounds, std::span<const Point> points) {
  auto& [low, high] = bounds;
  for (const Point point : points) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
}

constexpr std::pair<Point, Point> no_bounds{{HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL}};

}  // namespace

std::vector<Ring> water_rings(Ring shore, std::span<const Ring> islands) {
  std::vector<Ring> rings;
  rings.push_back(std::move(shore));
  rings.insert(rings.end(), islands.begin(), islands.end());
  for (Ring& ring : rings) {
    if ((signed_area(ring) > 0) != (&ring == rings.data())) {
      std::reverse(ring.begin(), ring.end());
    }
  }
  return rings;
}

std::optional<Point> worst_fit(std::span<const Ring> water, std::span<const Ring> cover) {
  std::pair bounds = no_bounds;
  for (const std::span<const Ring> rings : {water, cover}) {
    for (const Ring& ring : rings) {
      widen(bounds, ring);
    }
  }
  const RingLocator on_water(water, samples_across * samples_across);
  const RingLocator on_cover(cover, samples_across * samples_across);
  const auto share = [](std::size_t k) { return (static_cast<double>(k) + 0.5) / samples_across; };
  std::vector<Point> astray;
  for (std::size_t row = 0; row < samples_across; ++row) {
    for (std::size_t column = 0; column < samples_across; ++column) {
      const Point point{std::lerp(bounds.first.x, bounds.second.x, share(column)),
                        std::lerp(bounds.first.y, bounds.second.y, share(row))};
      if ((on_water.winding(point) > 0) != (on_cover.winding(point) > 0)) {
        astray.push_back(point);
      }
    }
  }
  return most_crowded(astray);
}

std::optional<Point> most_crowded(std::span<const Point> points) {
  std::pair bounds = no_bounds;
  widen(bounds, points);
  const Point extent = bounds.second - bounds.first;
  const double square = std::max(extent.x, extent.y) / crowds_across;
  if (!std::isnormal(square)) {
    return points.empty() ? std::nullopt : std::optional(points.front());
  }
  struct Crowd {
    double count = 0;
    Point sum{};
  };
  std::map<std::pair<double, double>, Crowd> crowds;
  for (const Point point : points) {
    const Point offset = point - bounds.first;
    Crowd& crowd = crowds[{std::floor(offset.x / square), std::floor(offset.y / square)}];
    crowd = {crowd.count + 1, crowd.sum + offset};
  }
  const Crowd densest = std::ranges::max_element(crowds, {}, [](const auto& entry) {
                          return entry.second.count;
                        })->second;
  const Point middle = bounds.first + densest.sum / densest.count;
  return *std::ranges::min_element(points, {},
                                   [&](Point point) { return distance(point, middle); });
}

}  // namespace trama

#include "base/ring_locator.h"

#include <algorithm>
#include <limits>

namespace trama {
namespace {

// A table of more tiles would fall out of the cache.
constexpr std::size_t most_tiles_across = 1024;
constexpr std::int8_t tile_near_an_edge = std::numeric_limits<std::int8_t>::min();
// Of a tile. Far more than rounding, so that an edge along a tile's border marks both sides.
constexpr double tile_margin = 0.01;

}  // namespace

RingLocator::RingLocator(std::span<const Ring> rings, std::size_t queries) {
  std::vector<Edge> edges;
  for (const Ring& ring : rings) {
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const Point a = ring[k];
      const Point b = ring[k + 1 < ring.size() ? k + 1 : 0];
      if (std::isfinite(a.x + a.y + b.x + b.y)) {
        edges.push_back(a.y < b.y ? Edge{a, b, 1} : Edge{b, a, -1});
        low_ = {std::min({low_.x, a.x, b.x}), std::min(low_.y, edges.back().low.y)};
        high_ = {std::max({high_.x, a.x, b.x}), std::max(high_.y, edges.back().high.y)};
      }
    }
  }
  const Point extent = high_ - low_;
  if (!(extent.x > 0 && extent.y > 0 && std::isnormal(extent.x * extent.y))) {
    high_ = low_;
    return;
  }
  tiles_across_ = std::min(static_cast<std::size_t>(std::sqrt(queries)) + 1, most_tiles_across);
  const auto across = static_cast<double>(tiles_across_);
  tiles_per_length_ = {across / extent.x, across / extent.y};
  sort_into_strips(edges);
  tabulate(edges);
}

void RingLocator::sort_into_strips(const std::vector<Edge>& edges) {
  double climb = 0;
  for (const Edge& edge : edges) {
    climb += edge.high.y - edge.low.y;
  }
  // A strip is as high as the mean edge, so the strips hold at most three times the edges.
  strip_height_ = std::max(climb, high_.y - low_.y) / static_cast<double>(edges.size());
  strips_.resize(strip_at(high_.y) + 1);
  for (const Edge& edge : edges) {
    for (std::size_t strip = strip_at(edge.low.y); strip <= strip_at(edge.high.y); ++strip) {
      strips_[strip].push_back(edge);
    }
  }
}

void RingLocator::tabulate(const std::vector<Edge>& edges) {
  tiles_.resize(tiles_across_ * tiles_across_);
  const auto in_tiles = [&](Point point) {
    return Point{(point.x - low_.x) * tiles_per_length_.x,
                 (point.y - low_.y) * tiles_per_length_.y};
  };
  const auto tile_at = [&](double place) {
    return std::min(static_cast<std::size_t>(std::max(place, 0.0)), tiles_across_ - 1);
  };
  for (const Edge& edge : edges) {
    const Point from = in_tiles(edge.low);
    const Point to = in_tiles(edge.high);
    const int steps = static_cast<int>(std::max(std::abs(to.x - from.x), to.y - from.y)) + 1;
    for (int step = 0; step < steps; ++step) {
      const Point a = mix(from, to, 1.0 * step / steps);
      const Point b = mix(from, to, (step + 1.0) / steps);
      const std::size_t left = tile_at(std::min(a.x, b.x) - tile_margin);
      const std::size_t right = tile_at(std::max(a.x, b.x) + tile_margin);
      for (std::size_t row = tile_at(a.y - tile_margin); row <= tile_at(b.y + tile_margin); ++row) {
        std::fill_n(&tiles_[row * tiles_across_ + left], right - left + 1, tile_near_an_edge);
      }
    }
  }
  for (std::size_t row = 0; row < tiles_across_; ++row) {
    std::int8_t before = tile_near_an_edge;
    for (std::size_t column = 0; column < tiles_across_; ++column) {
      std::int8_t& tile = tiles_[row * tiles_across_ + column];
      if (tile != tile_near_an_edge && before == tile_near_an_edge) {
        const int turns =
            winding_by_ray(low_ + Point{(static_cast<double>(column) + 0.5) / tiles_per_length_.x,
                                        (static_cast<double>(row) + 0.5) / tiles_per_length_.y});
        tile = std::abs(turns) < -tile_near_an_edge ? static_cast<std::int8_t>(turns) : before;
      } else if (tile != tile_near_an_edge) {
        tile = before;
      }
      before = tile;
    }
  }
}

std::size_t RingLocator::strip_at(double y) const {
  return static_cast<std::size_t>((y - low_.y) / strip_height_);
}

int RingLocator::winding_by_ray(Point point) const {
  int winding = 0;
  for (const Edge& edge : strips_[strip_at(point.y)]) {
    if (edge.low.y <= point.y && point.y < edge.high.y &&
        cross(edge.high - edge.low, point - edge.low) > 0) {
      winding += edge.winding;
    }
  }
  return winding;
}

int RingLocator::winding(Point point) const {
  if (!(point.x >= low_.x && point.x < high_.x && point.y >= low_.y && point.y < high_.y)) {
    return 0;
  }
  const auto tile_at = [&](double place) {
    return std::min(static_cast<std::size_t>(place), tiles_across_ - 1);
  };
  const std::int8_t tile =
      tiles_[tile_at((point.y - low_.y) * tiles_per_length_.y) * tiles_across_ +
             tile_at((point.x - low_.x) * tiles_per_length_.x)];
  return tile == tile_near_an_edge ? winding_by_ray(point) : tile;
}

}  // namespace trama

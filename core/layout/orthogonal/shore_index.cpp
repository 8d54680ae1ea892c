#include "layout/orthogonal/shore_index.h"

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <random>

namespace trama {
namespace {

constexpr double shake_in_cells = 1e-6;
// Water that fills little of its box gets larger buckets, so that memory follows the wet cells.
constexpr double most_buckets_for_a_cell = 16;
// Buckets of land on every side, which answer for all that lies beyond.
constexpr double spare_buckets = 1.5;

}  // namespace

ShoreIndex::ShoreIndex(const Water& water, double cell_size) : water_area_(water.area()) {
  for (const Ring& ring : water.rings) {
    add_shaken(ring, shake_in_cells * cell_size);
  }
  Box box;
  for (const Edge& edge : edges_) {
    box.add(edge.from);
  }
  const Point extent = box.size();
  const double emptiness = extent.x * extent.y / water_area_;
  side_ = cell_size * std::sqrt(std::max(1.0, emptiness / most_buckets_for_a_cell));
  per_length_ = 1 / side_;
  low_ = box.low - spare_buckets * Point{side_, side_};
  columns_ = static_cast<std::size_t>(extent.x / side_ + 2 * spare_buckets) + 1;
  rows_ = static_cast<std::size_t>(extent.y / side_ + 2 * spare_buckets) + 1;
  fill_buckets();
  find_wet_centres();
}

void ShoreIndex::add_shaken(const Ring& ring, double shake) {
  std::minstd_rand random(static_cast<std::uint32_t>(edges_.size()) + 1);
  const auto chance = [&] { return static_cast<double>(random()) / std::minstd_rand::max(); };
  const auto inward = [](Point edge) {
    return edge == Point{} ? edge : turned_left(edge) / norm(edge);
  };
  const auto first = static_cast<std::uint32_t>(edges_.size());
  const auto count = static_cast<std::uint32_t>(ring.size());
  for (std::uint32_t k = 0; k < count; ++k) {
    const Point away =
        inward(ring[k] - ring[(k + count - 1) % count]) + inward(ring[(k + 1) % count] - ring[k]);
    edges_.push_back({ring[k] + shake * (away + Point{chance(), chance()} / 4), {}, first, count});
  }
  for (std::uint32_t k = 0; k < count; ++k) {
    edges_[first + k].to = edges_[first + (k + 1) % count].from;
  }
}

std::size_t ShoreIndex::column_at(double x) const {
  return static_cast<std::uint32_t>(
      std::clamp((x - low_.x) * per_length_, 0.0, static_cast<double>(columns_ - 1)));
}

std::size_t ShoreIndex::row_at(double y) const {
  return static_cast<std::uint32_t>(
      std::clamp((y - low_.y) * per_length_, 0.0, static_cast<double>(rows_ - 1)));
}

void ShoreIndex::fill_buckets() {
  const auto for_buckets = [&](const Edge& edge, const auto& visit) {
    const std::size_t lowest = row_at(std::min(edge.from.y, edge.to.y));
    const std::size_t highest = row_at(std::max(edge.from.y, edge.to.y));
    const auto [below, above] =
        edge.from.y < edge.to.y ? std::pair(edge.from, edge.to) : std::pair(edge.to, edge.from);
    double x = below.x;
    for (std::size_t row = lowest; row <= highest; ++row) {
      const double top = low_.y + static_cast<double>(row + 1) * side_;
      const double next =
          row == highest ? above.x : mix(below, above, (top - below.y) / (above.y - below.y)).x;
      for (std::size_t k = column_at(std::min(x, next)); k <= column_at(std::max(x, next)); ++k) {
        visit(row * columns_ + k);
      }
      x = next;
    }
  };
  starts_.assign(columns_ * rows_ + 2, 0);
  for (const Edge& edge : edges_) {
    for_buckets(edge, [&](std::size_t bucket) { ++starts_[bucket + 2]; });
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  members_.resize(starts_.back());
  for (std::uint32_t k = 0; k < edges_.size(); ++k) {
    for_buckets(edges_[k], [&](std::size_t bucket) { members_[starts_[bucket + 1]++] = k; });
  }
}

void ShoreIndex::find_wet_centres() {
  wet_centres_.assign(columns_ * rows_, 0);
  for (const Edge& edge : edges_) {
    const auto [low, high] = std::minmax(edge.from.y, edge.to.y);
    for (std::size_t row = row_at(low + side_ / 2); row < row_at(high + side_ / 2); ++row) {
      const double y = low_.y + (static_cast<double>(row) + 0.5) * side_;
      const double x = mix(edge.from, edge.to, (y - edge.from.y) / (edge.to.y - edge.from.y)).x;
      wet_centres_[row * columns_ + column_at(x + side_ / 2)] ^= 1U;
    }
  }
  std::partial_sum(wet_centres_.begin(), wet_centres_.end(), wet_centres_.begin(),
                   std::bit_xor<std::uint8_t>());
}

bool ShoreIndex::is_clear(const Box& box) const {
  const std::size_t first = column_at(box.low.x);
  const std::size_t end = column_at(box.high.x) + 1;
  for (std::size_t row = row_at(box.low.y), last = row_at(box.high.y); row <= last; ++row) {
    if (starts_[row * columns_ + first] != starts_[row * columns_ + end]) {
      return false;
    }
  }
  return true;
}

void ShoreIndex::find_edges(const Box& box, Edges& edges) const {
  edges.clear();
  const std::size_t first = column_at(box.low.x);
  const std::size_t end = column_at(box.high.x) + 1;
  for (std::size_t row = row_at(box.low.y), last = row_at(box.high.y); row <= last; ++row) {
    for (auto k = starts_[row * columns_ + first]; k < starts_[row * columns_ + end]; ++k) {
      const Edge& edge = edges_[members_[k]];
      if (box.overlaps(bounds(std::array{edge.from, edge.to}))) {
        edges.push_back(members_[k]);
      }
    }
  }
  if (edges.size() > 1) {
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  }
}

std::optional<ShoreIndex::Crossing> ShoreIndex::crossing(std::uint32_t edge, Point from,
                                                         Point to) const {
  const Point a = edges_[edge].from;
  const Point b = edges_[edge].to;
  const double side_a = cross(to - from, a - from);
  const double side_b = cross(to - from, b - from);
  if ((side_a > 0) == (side_b > 0)) {
    return {};
  }
  const double side_from = cross(b - a, from - a);
  const double side_to = cross(b - a, to - a);
  if ((side_from > 0) == (side_to > 0)) {
    return {};
  }
  return Crossing{side_from / (side_from - side_to), edge, side_a / (side_a - side_b), side_to > 0};
}

bool ShoreIndex::is_water(Point point) const {
  const std::size_t column = column_at(point.x);
  const std::size_t row = row_at(point.y);
  const std::size_t bucket = row * columns_ + column;
  const Point centre =
      low_ + side_ * Point{static_cast<double>(column) + 0.5, static_cast<double>(row) + 0.5};
  bool wet = wet_centres_[bucket] != 0;
  for (std::uint32_t k = starts_[bucket]; k < starts_[bucket + 1]; ++k) {
    wet = wet != crossing(members_[k], centre, point).has_value();
  }
  return wet;
}

double ShoreIndex::edges_between(const Crossing& from, const Crossing& to) const {
  if (edges_[from.edge].first != edges_[to.edge].first) {
    return HUGE_VAL;
  }
  const double ahead = (static_cast<double>(to.edge) - from.edge) + (to.share - from.share);
  return ahead < 0 ? ahead + edges_[from.edge].count : ahead;
}

double ShoreIndex::area_swept(const Crossing& from, const Crossing& to, Point origin) const {
  const Edge& start = edges_[from.edge];
  const auto vertices = std::lround(edges_between(from, to) + from.share - to.share);
  Point last = mix(start.from, start.to, from.share) - origin;
  double twice = 0;
  for (std::uint32_t k = 0; k < vertices; ++k) {
    const Point next =
        edges_[start.first + (from.edge - start.first + k) % start.count].to - origin;
    twice += cross(last, next);
    last = next;
  }
  return (twice + cross(last, mix(edges_[to.edge].from, edges_[to.edge].to, to.share) - origin)) /
         2;
}

}  // namespace trama

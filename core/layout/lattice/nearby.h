#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

#include "solver/block_cholesky.h"

namespace trama::lattice {

/// Finds the items whose boxes lie near another box. Memory follows the items, not the ground.
class Buckets {
 public:
  Buckets(double width, std::size_t items)
      : over_width_(1 / width), heads_(std::bit_ceil(4 * items + 1), none) {}

  /// The box has `a` and `b` as opposite corners.
  void add(Point a, Point b, Index item) {
    for_buckets(a, b, 0, [&](std::size_t bucket) {
      entries_.push_back({item, heads_[bucket]});
      heads_[bucket] = static_cast<Index>(entries_.size() - 1);
    });
  }

  /// Offers each item within `reach` of the box, some more than once, and some that are farther.
  template <typename Visit>
  void near(Point a, Point b, double reach, const Visit& visit) const {
    for_buckets(a, b, reach, [&](std::size_t bucket) {
      for (Index entry = heads_[bucket]; entry != none; entry = entries_[entry].next) {
        visit(entries_[entry].item);
      }
    });
  }

 private:
  static constexpr Index none = ~Index{0};
  struct Entry {
    Index item;
    Index next;
  };

  template <typename Visit>
  void for_buckets(Point a, Point b, double reach, const Visit& visit) const {
    const auto at = [&](double value) {
      return static_cast<std::int64_t>(std::floor(value * over_width_));
    };
    const std::int64_t left = at(std::min(a.x, b.x) - reach);
    const std::int64_t right = at(std::max(a.x, b.x) + reach);
    const std::int64_t top = at(std::max(a.y, b.y) + reach);
    for (std::int64_t row = at(std::min(a.y, b.y) - reach); row <= top; ++row) {
      // Fibonacci hashing scatters the rows.
      const std::uint64_t start = static_cast<std::uint64_t>(row) * 0x9E3779B97F4A7C15 >> 32U;
      for (std::int64_t column = left; column <= right; ++column) {
        visit((start + static_cast<std::uint64_t>(column)) & (heads_.size() - 1));
      }
    }
  }

  double over_width_;
  std::vector<Index> heads_;
  std::vector<Entry> entries_;
};

/// The vertices of several rings in one list. Edge k runs from vertex k to the next of its ring.
struct Loops {
  std::vector<Point> points{};
  std::vector<Index> next{};
  std::vector<Index> previous{};
  std::vector<Index> ring_of{};
  std::vector<Index> firsts{0};  ///< Of each ring, and last the number of vertices.

  Loops() = default;
  explicit Loops(const std::vector<Ring>& rings);

  void add(const Ring& ring);
  [[nodiscard]] Index size() const { return firsts.back(); }
  [[nodiscard]] Index ring_count() const { return static_cast<Index>(firsts.size() - 1); }
  [[nodiscard]] Ring ring(Index index) const {
    return {points.begin() + firsts[index], points.begin() + firsts[index + 1]};
  }
  [[nodiscard]] Point edge(Index k) const { return points[next[k]] - points[k]; }
  /// Positive to the left.
  [[nodiscard]] double turn(Index k) const;
  [[nodiscard]] Buckets edge_buckets() const;
};

/// The pairs of edges without a common vertex that cross, or come within `gap` of each other.
[[nodiscard]] std::vector<std::pair<Index, Index>> clashes(const Loops& loops, double gap);

}  // namespace trama::lattice

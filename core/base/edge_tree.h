#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "trama/point.h"

namespace trama {

/// How far rounding may have moved a point of `ring`.
[[nodiscard]] double rounding_of(const Ring& ring);

/// Finds the edges of a ring that lie near each other, or near something else. Edge k runs from
/// vertex k to the next. Each search may also offer edges that are a little farther away.
///
/// Runs of consecutive edges lie in boxes that are turned the way the edges run, so that the long
/// slanted teeth of a comb cost no more than a round shore.
class EdgeTree {
 public:
  /// Returns false to end the search.
  using PairVisitor = std::function<bool(std::size_t, std::size_t)>;

  /// `ring` must outlive the tree.
  explicit EdgeTree(const Ring& ring);
  explicit EdgeTree(Ring&&) = delete;

  /// Offers each pair of edges within `reach` once, the lower first, but no two that follow each
  /// other.
  void near_pairs(double reach, const PairVisitor& visit) const;
  /// Offers each edge of this ring with each edge of `other` that is within `reach` of it.
  void near_pairs(const EdgeTree& other, double reach, const PairVisitor& visit) const;
  /// Whether the ring winds an odd number of times around `point`.
  [[nodiscard]] bool encloses(Point point) const;

 private:
  struct Box {
    Point centre{};
    Point axis{};
    double half_length = 0;
    double half_width = 0;
  };
  /// The edges [begin, end) and the index of their box.
  struct Run {
    std::size_t box = 1;
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] bool is_leaf() const;
    [[nodiscard]] Run front() const { return {2 * box, begin, (begin + end) / 2}; }
    [[nodiscard]] Run back() const { return {2 * box + 1, (begin + end) / 2, end}; }
  };
  class Search;

  [[nodiscard]] Run whole() const { return {1, 0, ring_.size()}; }
  [[nodiscard]] Point end_of(std::size_t edge) const {
    return ring_[edge + 1 < ring_.size() ? edge + 1 : 0];
  }
  Point build(Run run);

  const Ring& ring_;
  double rounding_;
  std::vector<Box> boxes_;
};

}  // namespace trama

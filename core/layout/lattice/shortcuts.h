#pragma once

#include "layout/lattice/nearby.h"

namespace trama::lattice {

/// Rings that lose vertices, and never come to cross.
class Shortcuts {
 public:
  explicit Shortcuts(Loops given);

  [[nodiscard]] Point point(Index vertex) const { return given_.points[vertex]; }
  [[nodiscard]] Index next(Index vertex) const { return next_[vertex]; }
  [[nodiscard]] Index previous(Index vertex) const { return previous_[vertex]; }
  [[nodiscard]] bool has(Index vertex) const { return kept_[vertex] != 0; }
  [[nodiscard]] const Loops& given() const { return given_; }
  /// How many vertices the ring of `vertex` still has.
  [[nodiscard]] Index count(Index vertex) const { return counts_[given_.ring_of[vertex]]; }

  /// How far the given vertices between two lie from their chord.
  [[nodiscard]] double deviation(Index from, Index to) const;
  /// Drops the vertices between two, unless their chord would sweep over another vertex.
  bool cut(Index from, Index to);
  /// The vertices that are left, ring by ring.
  [[nodiscard]] std::vector<std::vector<Index>> left() const;

 private:
  Loops given_;
  std::vector<Index> next_, previous_, counts_;
  std::vector<std::uint8_t> kept_;
  Buckets buckets_;
  Ring swept_;
};

}  // namespace trama::lattice

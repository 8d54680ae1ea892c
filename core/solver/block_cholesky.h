#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "solver/distortion.h"
#include "solver/instructions.h"
#include "trama/progress.h"

namespace trama {

using Index = std::uint32_t;
using Block = Square<double>;

/// A sparse symmetric positive definite matrix of 2×2 blocks, one row for each node, and its
/// L·D·Lᵀ factors. Eigen orders it; the factorisation is ours, since working on whole blocks does a
/// quarter of the index work of Eigen's, and can be cancelled.
class BlockCholesky {
 public:
  /// Where a block is stored. Only one of blocks (m, n) and (n, m) is.
  struct Slot {
    Index index = 0;
    bool transposed = false;
  };

  /// `links` are the pairs of nodes with a block between them, in any order, repeated or not.
  BlockCholesky(std::size_t nodes, const std::vector<std::pair<Index, Index>>& links);

  [[nodiscard]] Slot slot(Index row, Index column) const;
  [[nodiscard]] Block& block(Index slot) { return blocks_[slot]; }
  [[nodiscard]] Block& diagonal(Index node) { return blocks_[starts_[rank_[node] + 1] - 1]; }
  void set_zero();

  /// False if rounding has left the matrix indefinite.
  [[nodiscard]] bool factorize(const Progress& progress = {},
                               Instructions instructions = best_instructions());
  /// Replaces the right-hand side with the solution.
  void solve(std::vector<Point>& values) const;

 private:
  void analyze();
  void share_out_rows(const std::vector<Index>& parent);
  struct Elimination;
  [[nodiscard]] bool factorize_row(Index row, Elimination& state);

  std::vector<Index> rank_;  // Of each node in the elimination order, in which all else is kept.
  // The lower triangle by rows, each ending with its diagonal.
  std::vector<Index> starts_, columns_;
  std::vector<Block> blocks_;
  // L by columns, and the columns of each of its rows in an order fit for substitution.
  std::vector<std::size_t> factor_starts_, row_starts_;
  std::vector<Index> factor_rows_, row_columns_;
  std::vector<Block> factor_, inverse_pivots_;
  // Rising rows. The branches of the elimination tree share no column, and the trunk needs them
  // all.
  std::vector<std::vector<Index>> branches_;
  std::vector<Index> trunk_;
};

}  // namespace trama

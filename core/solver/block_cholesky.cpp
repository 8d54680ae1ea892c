#include "solver/block_cholesky.h"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <algorithm>
#include <atomic>
#include <limits>
#include <numeric>

#include "base/parallel.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace trama {
namespace {

constexpr Index no_parent = std::numeric_limits<Index>::max();
constexpr Index rows_between_checks = 256;
// A branch with fewer blocks of L is not worth a thread.
constexpr std::size_t least_branch_blocks = 4096;

Block product(const Block& a, const Block& b) {
  return {a.xx * b.xx + a.xy * b.yx, a.xx * b.xy + a.xy * b.yy, a.yx * b.xx + a.yy * b.yx,
          a.yx * b.xy + a.yy * b.yy};
}

Block transpose(const Block& a) { return {a.xx, a.yx, a.xy, a.yy}; }

Point product(const Block& a, Point v) {
  return {a.xx * v.x + a.xy * v.y, a.yx * v.x + a.yy * v.y};
}

void subtract(Block& from, const Block& a) {
  from = {from.xx - a.xx, from.xy - a.xy, from.yx - a.yx, from.yy - a.yy};
}

/// Takes `scaled` times each of a column's `count` blocks from the work at that block's row.
void eliminate_plainly(const Block& scaled, const Block* blocks, const Index* rows,
                       std::size_t count, Block* work) {
  const Block factor = scaled;
  for (std::size_t k = 0; k < count; ++k) {
    subtract(work[rows[k]], product(factor, blocks[k]));
  }
}

#ifdef __x86_64__
[[gnu::target("avx2")]] void eliminate_by_fours(const Block& scaled, const Block* blocks,
                                                const Index* rows, std::size_t count, Block* work) {
  const __m256d left = _mm256_setr_pd(scaled.xx, scaled.xx, scaled.yx, scaled.yx);
  const __m256d right = _mm256_setr_pd(scaled.xy, scaled.xy, scaled.yy, scaled.yy);
  for (std::size_t k = 0; k < count; ++k) {
    const __m128d upper = _mm_loadu_pd(&blocks[k].xx);
    const __m128d lower = _mm_loadu_pd(&blocks[k].yx);
    double* target = &work[rows[k]].xx;
    _mm256_storeu_pd(target, _mm256_loadu_pd(target) - (left * _mm256_set_m128d(upper, upper) +
                                                        right * _mm256_set_m128d(lower, lower)));
  }
}
#endif

auto eliminator([[maybe_unused]] Instructions instructions) {
#ifdef __x86_64__
  return instructions >= Instructions::avx2 ? eliminate_by_fours : eliminate_plainly;
#else
  return eliminate_plainly;
#endif
}

/// The lower triangle of the pattern by rows, sorted and with the diagonal, after renaming by
/// `rank`.
void compress(const std::vector<std::pair<Index, Index>>& links, const std::vector<Index>& rank,
              std::vector<Index>& starts, std::vector<Index>& columns) {
  const auto nodes = static_cast<Index>(rank.size());
  std::vector<Index> ends(nodes + 1, 0);
  for (const auto& [m, n] : links) {
    ++ends[std::max(rank[m], rank[n]) + 1];
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<Index> repeated(links.size());
  for (const auto& [m, n] : links) {
    repeated[ends[std::max(rank[m], rank[n])]++] = std::min(rank[m], rank[n]);
  }
  starts.assign(1, 0);
  columns.clear();
  std::vector<Index> seen_in(nodes, no_parent);
  for (Index row = 0, k = 0; row < nodes; ++row) {
    for (; k < ends[row]; ++k) {
      if (repeated[k] != row && std::exchange(seen_in[repeated[k]], row) != row) {
        columns.push_back(repeated[k]);
      }
    }
    std::sort(columns.begin() + starts.back(), columns.end());
    columns.push_back(row);
    starts.push_back(static_cast<Index>(columns.size()));
  }
}

std::vector<Index> minimum_degree_ranks(const std::vector<Index>& starts,
                                        const std::vector<Index>& columns) {
  const auto nodes = static_cast<Eigen::Index>(starts.size() - 1);
  Eigen::SparseMatrix<float> pattern(nodes, nodes);
  pattern.resizeNonZeros(static_cast<Eigen::Index>(columns.size()));
  std::copy(starts.begin(), starts.end(), pattern.outerIndexPtr());
  std::copy(columns.begin(), columns.end(), pattern.innerIndexPtr());
  pattern.coeffs().setOnes();
  Eigen::AMDOrdering<int>::PermutationType order;
  Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Upper>(), order);
  std::vector<Index> ranks(starts.size() - 1);
  for (Eigen::Index k = 0; k < nodes; ++k) {
    ranks[static_cast<std::size_t>(order.indices()[k])] = static_cast<Index>(k);
  }
  return ranks;
}

}  // namespace

BlockCholesky::BlockCholesky(std::size_t nodes, const std::vector<std::pair<Index, Index>>& links)
    : rank_(nodes), inverse_pivots_(nodes) {
  std::iota(rank_.begin(), rank_.end(), 0);
  compress(links, rank_, starts_, columns_);
  if (nodes > 2) {
    rank_ = minimum_degree_ranks(starts_, columns_);
    compress(links, rank_, starts_, columns_);
  }
  blocks_.resize(columns_.size());
  analyze();
}

// Row k of L has a block in every column met on the way up the elimination tree from row k of A.
void BlockCholesky::analyze() {
  const auto nodes = static_cast<Index>(rank_.size());
  std::vector<Index> parent(nodes, no_parent);
  std::vector<Index> seen_in(nodes, no_parent);
  std::vector<Index> reached(nodes);
  factor_starts_.assign(nodes + 1, 0);
  row_starts_.assign(1, 0);
  for (Index row = 0; row < nodes; ++row) {
    seen_in[row] = row;
    Index top = nodes;
    for (Index k = starts_[row]; k < starts_[row + 1]; ++k) {
      Index length = 0;
      for (Index column = columns_[k]; seen_in[column] != row; column = parent[column]) {
        parent[column] = std::min(parent[column], row);
        seen_in[column] = row;
        reached[length++] = column;
        ++factor_starts_[column + 1];
      }
      while (length > 0) {
        reached[--top] = reached[--length];
      }
    }
    row_columns_.insert(row_columns_.end(), reached.begin() + top, reached.end());
    row_starts_.push_back(row_columns_.size());
  }
  std::partial_sum(factor_starts_.begin(), factor_starts_.end(), factor_starts_.begin());
  factor_rows_.resize(row_columns_.size());
  factor_.resize(row_columns_.size());
  share_out_rows(parent);
}

void BlockCholesky::share_out_rows(const std::vector<Index>& parent) {
  const std::size_t most = std::max(row_columns_.size() / 4, least_branch_blocks);
  std::vector<std::size_t> below(parent.size());
  for (std::size_t row = 0; row < parent.size(); ++row) {
    below[row] += row_starts_[row + 1] - row_starts_[row];
    if (parent[row] != no_parent) {
      below[parent[row]] += below[row];
    }
  }
  std::vector<Index> branch_of(parent.size(), no_parent);
  std::size_t filled = most;
  for (std::size_t row = parent.size(); row-- > 0;) {
    if (parent[row] != no_parent && branch_of[parent[row]] != no_parent) {
      branch_of[row] = branch_of[parent[row]];
    } else if (below[row] <= most) {
      if (filled >= most / 2) {
        branches_.emplace_back();
        filled = 0;
      }
      filled += below[row];
      branch_of[row] = static_cast<Index>(branches_.size() - 1);
    }
  }
  for (Index row = 0; row < parent.size(); ++row) {
    (branch_of[row] == no_parent ? trunk_ : branches_[branch_of[row]]).push_back(row);
  }
}

BlockCholesky::Slot BlockCholesky::slot(Index row, Index column) const {
  const auto [low, high] = std::minmax(rank_[row], rank_[column]);
  Index index = starts_[high];
  while (columns_[index] != low) {
    ++index;
  }
  return {index, rank_[row] < rank_[column]};
}

void BlockCholesky::set_zero() { std::fill(blocks_.begin(), blocks_.end(), Block{}); }

struct BlockCholesky::Elimination {
  decltype(&eliminate_plainly) eliminate;
  std::vector<Block> work;        // The row in hand, by columns; zero between rows.
  std::vector<std::size_t> ends;  // How far each column of L is filled.
};

bool BlockCholesky::factorize_row(Index row, Elimination& state) {
  std::vector<Block>& work = state.work;
  for (Index k = starts_[row]; k < starts_[row + 1]; ++k) {
    work[columns_[k]] = blocks_[k];
  }
  Block pivot = std::exchange(work[row], {});
  // `factor_` holds each block of L transposed, so that the inner loop multiplies whole rows.
  for (std::size_t k = row_starts_[row]; k < row_starts_[row + 1]; ++k) {
    const Index column = row_columns_[k];
    const Block scaled = std::exchange(work[column], {});
    const std::size_t start = factor_starts_[column];
    const std::size_t end = state.ends[column]++;
    state.eliminate(scaled, &factor_[start], &factor_rows_[start], end - start, work.data());
    factor_rows_[end] = row;
    factor_[end] = transpose(product(scaled, inverse_pivots_[column]));
    subtract(pivot, product(scaled, factor_[end]));
  }
  const double mixed = (pivot.xy + pivot.yx) / 2;
  const double determinant = pivot.xx * pivot.yy - mixed * mixed;
  inverse_pivots_[row] = {pivot.yy / determinant, -mixed / determinant, -mixed / determinant,
                          pivot.xx / determinant};
  return pivot.xx > 0 && determinant > 0;
}

bool BlockCholesky::factorize(const Progress& progress, Instructions instructions) {
  Elimination state{eliminator(instructions), std::vector<Block>(rank_.size()), factor_starts_};
  std::atomic<bool> definite = true;
  const auto factorize_rows = [&](const std::vector<Index>& rows) {
    for (std::size_t k = 0; k < rows.size() && definite; ++k) {
      if (k % rows_between_checks == 0) {
        progress.check();
      }
      if (!factorize_row(rows[k], state)) {
        definite = false;
      }
    }
  };
  parallel_for(branches_.size(), 1,
               [&](std::size_t branch, std::size_t /*end*/) { factorize_rows(branches_[branch]); });
  factorize_rows(trunk_);
  return definite;
}

void BlockCholesky::solve(std::vector<Point>& values) const {
  const std::size_t nodes = rank_.size();
  std::vector<Point> ranked(nodes);
  for (std::size_t node = 0; node < nodes; ++node) {
    ranked[rank_[node]] = values[node];
  }
  for (std::size_t column = 0; column < nodes; ++column) {
    const Point known = ranked[column];
    for (std::size_t k = factor_starts_[column]; k < factor_starts_[column + 1]; ++k) {
      ranked[factor_rows_[k]] -= product(transpose(factor_[k]), known);
    }
  }
  for (std::size_t column = nodes; column-- > 0;) {
    Point sum = product(inverse_pivots_[column], ranked[column]);
    for (std::size_t k = factor_starts_[column]; k < factor_starts_[column + 1]; ++k) {
      sum -= product(factor_[k], ranked[factor_rows_[k]]);
    }
    ranked[column] = sum;
  }
  for (std::size_t node = 0; node < nodes; ++node) {
    values[node] = ranked[rank_[node]];
  }
}

}  // namespace trama

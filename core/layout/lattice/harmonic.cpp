#include "layout/lattice/harmonic.h"

#include <Eigen/SparseCholesky>

namespace trama::lattice {

Harmonic::Harmonic(const Sheet& sheet, const std::vector<Index>& held) {
  std::vector<Eigen::Triplet<double>> entries;
  for (Index edge = 0; edge < sheet.mesh.starts.size(); ++edge) {
    const auto [low, high] =
        std::minmax(sheet.mesh.starts[edge], sheet.mesh.starts[HalfEdgeMesh::next(edge)]);
    const double weight = sheet.weight(edge);
    entries.emplace_back(low, low, weight);
    entries.emplace_back(high, high, weight);
    entries.emplace_back(high, low, -weight);
  }
  for (const Index vertex : held) {
    entries.emplace_back(vertex, vertex, rigidity);
  }
  const auto size = static_cast<Eigen::Index>(sheet.size());
  Eigen::SparseMatrix<double> matrix(size, size);
  matrix.setFromTriplets(entries.begin(), entries.end());
  const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(matrix);
  const auto& order = factors.permutationPinv().indices();
  const auto& lower = factors.matrixL().nestedExpression();
  const Eigen::VectorXd pivots = factors.vectorD();
  starts_.push_back(0);
  for (Eigen::Index column = 0; column < size; ++column) {
    for (Eigen::SparseMatrix<double>::InnerIterator entry(lower, column); entry; ++entry) {
      rows_.push_back(static_cast<Index>(order[entry.row()]));
      factor_.push_back(entry.value());
    }
    starts_.push_back(static_cast<Index>(rows_.size()));
    vertices_.push_back(static_cast<Index>(order[column]));
    over_pivots_.push_back(1 / pivots[column]);
  }
}

namespace {

struct Substitution {
  const std::vector<Index>&starts, &vertices, &rows;
  const std::vector<double>&factor, &over_pivots;

  [[gnu::always_inline]] void run(Batch& values) const {
    for (std::size_t column = 0; column < vertices.size(); ++column) {
      const auto known = values[vertices[column]];
      for (Index k = starts[column]; k < starts[column + 1]; ++k) {
        const double entry = factor[k];
        auto& target = values[rows[k]];
        for (std::size_t lane = 0; lane < batch_width; ++lane) {
          target[lane] -= entry * known[lane];
        }
      }
    }
    for (std::size_t column = vertices.size(); column-- > 0;) {
      auto sum = values[vertices[column]];
      for (double& value : sum) {
        value *= over_pivots[column];
      }
      for (Index k = starts[column]; k < starts[column + 1]; ++k) {
        const auto& known = values[rows[k]];
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < batch_width; ++lane) {
          sum[lane] -= factor[k] * known[lane];
        }
      }
      values[vertices[column]] = sum;
    }
  }
};

#ifdef __x86_64__
[[gnu::target("avx2")]] void substitute_by_fours(const Substitution& steps, Batch& values) {
  steps.run(values);
}
#endif

}  // namespace

void Harmonic::solve(Batch& values) const {
  const Substitution steps{starts_, vertices_, rows_, factor_, over_pivots_};
#ifdef __x86_64__
  if (best_instructions() >= Instructions::avx2) {
    substitute_by_fours(steps, values);
    return;
  }
#endif
  steps.run(values);
}

}  // namespace trama::lattice

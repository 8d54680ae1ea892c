#pragma once

#include <optional>

#include "layout/triangulation.h"

namespace trama {

/// The three edges of each triangle.
inline std::vector<std::pair<Index, Index>> triangle_edges(const Triangulation& mesh) {
  std::vector<std::pair<Index, Index>> edges;
  for (const auto& [a, b, c] : mesh.triangles) {
    edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
  }
  return edges;
}

/// A weighted graph Laplacian on a mesh's edges, which acts on x and y alike.
class Laplacian {
 public:
  explicit Laplacian(const Triangulation& mesh)
      : matrix_(mesh.vertices.size(), triangle_edges(mesh)) {}

  void join(Index from, Index to, double weight) {
    ground(from, weight);
    ground(to, weight);
    add(matrix_.block(matrix_.slot(from, to).index), -weight);
  }

  void ground(Index vertex, double weight) { add(matrix_.diagonal(vertex), weight); }

  /// Weights must not change after the first call. A singular matrix gives zeros.
  void solve(std::vector<Point>& values) {
    if (!solvable_) {
      solvable_ = matrix_.factorize();
    }
    if (*solvable_) {
      matrix_.solve(values);
    } else {
      values.assign(values.size(), {});
    }
  }

 private:
  static void add(Block& block, double value) { block.xx = block.yy += value; }

  BlockCholesky matrix_;
  std::optional<bool> solvable_;
};

}  // namespace trama

#pragma once

#include "layout/half_edge_mesh.h"
#include "layout/lattice/clean.h"

namespace trama::lattice {

/// The clean water in triangles. The rim's vertices come first, in the order of `rim`.
struct Sheet {
  Loops rim;
  HalfEdgeMesh mesh;
  std::vector<double> cell_sizes{};  ///< At each vertex.
  std::vector<double> masses{};      ///< The cells that each vertex stands for.
  std::vector<Index> rim_edges{};    ///< The half-edge of each edge of the rim.

  [[nodiscard]] std::size_t size() const { return mesh.points.size(); }
  /// The rim's length over that of a square of as many cells.
  [[nodiscard]] double raggedness() const;
  /// Half the cotangent of the angle opposite `edge`: its weight in the Laplacian.
  [[nodiscard]] double weight(Index edge) const;
  [[nodiscard]] std::vector<std::pair<Index, Index>> links() const;
};

/// Triangles that grow away from the rim, with no inner edge from rim to rim.
[[nodiscard]] std::optional<Sheet> make_sheet(const Loops& rim, const CellSizes& sizes);

}  // namespace trama::lattice

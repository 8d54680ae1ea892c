#pragma once

#include <cstddef>
#include <vector>

#include "layout/triangulation.h"

namespace trama {

/// A coarse triangle mesh of a region of area 1, which remembers the full ring that it stands for.
struct RegionMesh {
  Triangulation mesh{};  ///< Its rim's places are on the full ring.
  /// For the edge after each rim vertex: its length along the full ring, and the area that a chord
  /// loses there over the square of the length that it replaces. Straight shores have none.
  std::vector<double> shore_lengths{};
  std::vector<double> roughness{};

  /// The index in the rim of the vertex at `place`, which must be one that was kept.
  [[nodiscard]] std::size_t rim_index(std::size_t place) const;
};

/// Meshes `ring` with about `detail` of its vertices, the rising `kept` among them, starting with
/// 0. `cells` is the size of the grid for which roughness is measured.
[[nodiscard]] RegionMesh mesh_region(const Ring& ring, const std::vector<std::size_t>& kept,
                                     std::size_t detail, double cells);

}  // namespace trama

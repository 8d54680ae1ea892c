#pragma once

#include <array>
#include <vector>

#include "solver/block_cholesky.h"

namespace trama {

struct Triangulation {
  /// A vertex on the ring, at a place such as 2.5: halfway from the ring's vertex 2 to its 3.
  struct RimVertex {
    Index vertex = 0;
    double place = 0;
  };

  std::vector<Point> vertices{};  ///< The ring's come first.
  std::vector<std::array<Index, 3>> triangles{};
  std::vector<RimVertex> rim{};  ///< By rising place.
};

/// Each vertex moved to the left by `width`, so that the two banks of a slit no longer touch.
[[nodiscard]] Ring opened(const Ring& ring, double width);

/// A Delaunay mesh of a counter-clockwise ring of area 1, graded from the ring's edges to about
/// `spacing`, in which no inner edge joins two vertices of the rim. Slits are opened by a hair.
[[nodiscard]] Triangulation triangulate(const Ring& ring, double spacing);

}  // namespace trama

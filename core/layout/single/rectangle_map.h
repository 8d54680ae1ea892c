#pragma once

#include <array>
#include <functional>
#include <optional>

#include "layout/single/region_mesh.h"

namespace trama {

struct MapOptions {
  std::array<std::size_t, 4> corners{};  ///< Indices into the rim, counter-clockwise.
  /// For a side whose nodes cannot slide: its coordinate in the square at a place on the ring.
  std::array<std::function<double(double)>, 4> pinned{};
  double cells = 0;                    ///< Of the grid; the fewer, the more the fit counts.
  std::optional<double> proportion{};  ///< Its cells along i over those along j; found if absent.
  int steps = 0;                       ///< Of Newton's method, at most.
};

/// A map of little distortion from a region onto the unit square. Here the shore is four straight
/// lines, so that sliding along it is exact however ragged the real one is.
struct RectangleMap {
  std::vector<Point> square{};  ///< Where each vertex of the mesh goes.
  double elongation = 1;        ///< Of the rectangle that the region is most like.
  double proportion = 1;
  double energy = 0;  ///< Distortion, plus the area that a grid would lose.
};

[[nodiscard]] RectangleMap map_to_rectangle(const RegionMesh& region, const MapOptions& options,
                                            const Progress& progress = {});

}  // namespace trama

#pragma once

#include <cstddef>
#include <vector>

#include "io/grid_out/export.h"

namespace trama {

/// Points of an Arakawa C grid whose cell corners are a block's nodes. Each is the mean of one, two
/// or four nodes.
struct Stagger {
  bool between_i = false;  ///< Halfway between nodes along i; otherwise on the inner ones.
  bool between_j = false;

  [[nodiscard]] std::size_t columns(const Grid& grid) const {
    return grid.ni - (between_i ? 1 : 2);
  }
  [[nodiscard]] std::size_t rows(const Grid& grid) const { return grid.nj - (between_j ? 1 : 2); }
  [[nodiscard]] std::vector<Point> points(const Grid& grid) const;
  /// 1 at a point whose cells are all water, and 0 elsewhere.
  [[nodiscard]] std::vector<double> water(const Grid& grid) const;
};

/// The size and direction of each cell. For longitude and latitude they are those on the ground, in
/// metres and from the east.
struct CellMetrics {
  std::vector<double> length_i{};
  std::vector<double> length_j{};
  std::vector<double> angle{};  ///< Of the i direction, counter-clockwise in radians.
};

[[nodiscard]] CellMetrics cell_metrics(const Grid& grid, bool geographic, const Progress& progress);

}  // namespace trama

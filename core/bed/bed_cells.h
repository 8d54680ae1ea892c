#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "trama/contour.h"
#include "trama/grid.h"

namespace trama {

/// The cells of a grid that are not masked, numbered from 0 in the grid's order.
struct BedCells {
  using Number = std::uint32_t;
  static constexpr Number none = std::numeric_limits<Number>::max();

  explicit BedCells(const Grid& grid);

  [[nodiscard]] std::size_t size() const { return indices.size(); }

  std::vector<std::size_t> indices{};      ///< In the whole array of cells.
  std::vector<std::size_t> first_nodes{};  ///< Each cell's node (i, j).
  std::vector<Point> centres{};
  std::vector<double> areas{};                      ///< In the plane, and above 0.
  std::vector<std::array<Number, 4>> neighbours{};  ///< Beyond each edge, or `none`.
};

/// In square metres on the ground, or as in the plane if the coordinate system is unknown.
[[nodiscard]] std::vector<double> ground_areas(const BedCells& cells, const Frame& frame);

}  // namespace trama

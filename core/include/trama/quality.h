#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "trama/grid.h"

namespace trama {

inline constexpr double default_alpha = 1e-5;

struct CellIndex {
  std::size_t i = 0;
  std::size_t j = 0;

  bool operator==(const CellIndex&) const = default;
};

/// What holds for a grid as a whole, masked cells included.
struct Quality {
  std::size_t non_convex_cells = 0;  ///< With an area ratio of at most alpha.
  std::size_t folded_cells = 0;      ///< Those of them with a corner area of at most 0.
  double min_area_ratio = 0;
  double min_scaled_jacobian = 0;
  double mean_scaled_jacobian = 0;
  double max_aspect_ratio = 0;
  double max_skew = 0;
  double max_size_ratio = 0;
  CellIndex worst_cell{};          ///< The one with the least scaled Jacobian.
  std::optional<Point> overlap{};  ///< A point at which the boundary crosses itself.
  std::size_t wet_cells = 0;
  std::size_t pieces = 0;  ///< Bodies of wet cells that share no edge.
  double max_cosine = 0;   ///< Between grid lines, at cell centres and inner nodes.
  double min_cell_size = 0;
  double max_cell_size = 0;
  double max_growth = 0;  ///< The ratio of two neighbours' widths across their common edge.

  /// Whether every cell is convex and none covers another.
  [[nodiscard]] bool convex() const { return non_convex_cells == 0 && !overlap; }
};

[[nodiscard]] Quality measure_quality(const Grid& grid, double alpha = default_alpha);

enum class Measure {
  scaled_jacobian,  ///< The least sine of a corner.
  area_ratio,       ///< The least corner area over the grid's mean.
  area,
  aspect_ratio,   ///< At least 1.
  skew,           ///< Equiangle skew, from 0 to 1.
  orthogonality,  ///< Degrees by which the cell's two midlines miss a right angle.
  size_ratio,     ///< The largest ratio of areas with a neighbour, at least 1.
};

/// One value for each cell.
[[nodiscard]] std::vector<double> cell_values(const Grid& grid, Measure measure);

}  // namespace trama

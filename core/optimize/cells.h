#pragma once

#include <functional>
#include <vector>

#include "optimize/ideal.h"
#include "solver/problem.h"

namespace trama {

/// What the cells of a problem aim at, and may not fall below.
struct CellAims {
  std::function<IdealCell(std::size_t i, std::size_t j)> ideal{};
  double least_area = 0;  ///< Of a corner.
  /// A cell that is meant to be small need keep no more than this share of its ideal area.
  double most_least_share = HUGE_VAL;
};

/// The aims under which every corner is convex by `alpha`, in a grid of `mean_area`.
[[nodiscard]] CellAims aims_above(double alpha, double mean_area,
                                  std::function<IdealCell(std::size_t, std::size_t)> ideal);

/// Any nodes of a grid, with the corners of wet cells that they shape.
struct CellProblem {
  std::vector<std::size_t> nodes{};  ///< In the grid, for each node of the problem.
  Problem problem{};

  /// The first nodes of the problem are the `free` ones, in rising order.
  CellProblem(const Grid& grid, std::vector<std::size_t> free, const CellAims& aims,
              const Progress& progress);

  /// Moves the free nodes of `grid` to where the problem has them.
  void write_back(Grid& grid) const;
};

}  // namespace trama

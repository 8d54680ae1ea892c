#pragma once

#include <vector>

#include "optimize/ideal.h"

namespace trama {

/// What each wet cell of a finished grid should be like while its nodes are relaxed.
class GivenSizes {
 public:
  /// About as large as each is, evened out among neighbours in a way that leaves a steady growth
  /// as it is. Cells on the rim are held to their height.
  [[nodiscard]] static GivenSizes kept(const Grid& grid);
  /// Squares of the mean area, on which the classical functionals are defined.
  [[nodiscard]] static GivenSizes even(const Grid& grid);

  /// Every cell weighs the same, however small.
  [[nodiscard]] IdealCell cell(std::size_t i, std::size_t j) const;
  /// The energy of the wet cells of `grid`, which has the same size and mask; infinite if folded.
  [[nodiscard]] double energy(const Grid& grid, const Distortion& distortion) const;

 private:
  struct Sizes {
    Point widths{};  // Along i and j.
    Point held{};    // The same, where a cell is held to them; else 0.
  };

  double mean_area_ = 0;
  std::size_t columns_ = 0;
  std::vector<Sizes> sizes_;  // One for each cell, or one for all.
};

/// The mean area of the wet cells, of which there must be some.
[[nodiscard]] double mean_wet_area(const Grid& grid);

}  // namespace trama

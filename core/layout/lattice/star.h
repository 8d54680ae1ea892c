#pragma once

#include <span>

#include "solver/distortion.h"
#include "trama/grid.h"

namespace trama::lattice {

/// What every cell of a lattice strives for. Shrinking weighs twice as much as growing, which
/// leaves an ideal cell without stress.
inline constexpr Distortion squareness{
    .area = 0.3, .shape = 0.5, .shrinking = 0.6, .skew = 0.45, .worst_skew = 0.2};

/// The wet cells round one node, as a function of where that node lies. It reads the nodes up to
/// two steps away.
class Star {
 public:
  /// `over_sizes` has the inverse of each cell's ideal size.
  Star(const Grid& grid, std::span<const float> over_sizes, std::size_t node);

  /// The cells' distortion, plus their `excess`. Infinite if one folds.
  [[nodiscard]] double energy(Point at) const;
  /// A steep charge for corners, aspect ratios and growth that a solver would mind.
  [[nodiscard]] double excess(Point at) const;
  /// That of an ideal cell here.
  [[nodiscard]] double size() const { return size_; }

 private:
  /// A cell, mirrored so that it lies towards growing i and j.
  struct Quadrant {
    bool is_wet = false;
    Point along_i{}, along_j{}, across{};
    double over_width = 0, over_height = 0;
    double next_width = 0, next_height = 0;  // Squared, of the cells beyond it; 0 for none.
  };

  template <bool WithDistortion>
  [[nodiscard]] double sum(Point at) const;

  std::array<Quadrant, 4> cells_{};  // Bit 0 is set to the right, and bit 1 above.
  double size_ = 0;
};

}  // namespace trama::lattice

#pragma once

#include <array>
#include <vector>

#include "solver/distortion.h"
#include "trama/grid.h"

namespace trama {

/// Where one side is this many times as long as its opposite, clustered cells narrow with them.
inline constexpr double least_taper = 6;

/// What one cell should be like in a region of area 1.
struct IdealCell {
  double over_width = 1;  ///< An edge along i, times this, should be 1 long.
  double over_height = 1;
  double area = 1;
  Hold<double> hold_width{};  ///< Of the scaled edge.
  Hold<double> hold_height{};
};

/// The clustering that was asked for, as a grid on a rectangle. Cells are measured against it.
class Ideal {
 public:
  /// The clustering of `spacing`, on a grid of `ni` by `nj` nodes. `side_lengths` are those of a
  /// region of area 1, and `elongation` is the rectangle's width over its height.
  Ideal(const Spacing& spacing, std::size_t ni, std::size_t nj,
        const std::array<double, 4>& side_lengths, double elongation);

  [[nodiscard]] bool clustered() const { return clustered_; }
  /// The fraction of `side`, the way i or j grows, at which its node `index` lies.
  [[nodiscard]] double fraction(std::size_t side, std::size_t index) const {
    return fractions_[side][index];
  }
  /// Where a node lies in the unit square.
  [[nodiscard]] Point in_square(std::size_t i, std::size_t j) const;
  /// Where it lies in the rectangle, whose centre is the origin.
  [[nodiscard]] Point in_rectangle(std::size_t i, std::size_t j) const;
  [[nodiscard]] IdealCell cell(std::size_t i, std::size_t j) const;

 private:
  std::array<std::vector<double>, 4> fractions_;
  std::array<double, 4> side_lengths_;
  double width_;
  bool clustered_ = false;
};

/// The clustering that a grid from a file was evidently given: the spacing of each side where that
/// is strongly and smoothly graded, and an even one elsewhere.
[[nodiscard]] Spacing evident_spacing(const Grid& grid);

}  // namespace trama

#pragma once

#include "grid/measures.h"

namespace trama {

/// A finished grid, as the standard that a new one of the same size and mask must not fall below.
class Standard {
 public:
  /// `given` must outlive this.
  Standard(const Grid& given, double alpha);

  [[nodiscard]] const Quality& quality() const { return quality_; }
  /// Whether its cells are convex, with no poor corner.
  [[nodiscard]] bool is_sound() const;
  /// Whether more of its cells are folded than a few accidents would explain.
  [[nodiscard]] bool is_tangled() const;

  /// Whether the wet cells of `grid` cover the same ground.
  [[nodiscard]] bool is_outline_kept(const Grid& grid) const;
  /// Whether the cells of `grid` are about as high on the rim, and nowhere much coarser. Nothing is
  /// asked for if so many given cells are poor that their sizes cannot have been meant.
  [[nodiscard]] bool is_spacing_kept(const Grid& grid) const;
  /// Whether a convex grid of `quality` is at least as square and as smooth.
  [[nodiscard]] bool is_shape_kept(const Quality& quality) const;

 private:
  const Grid& given_;
  WetRim rim_;
  Quality quality_;
};

}  // namespace trama

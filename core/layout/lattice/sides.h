#pragma once

#include "layout/lattice/ways.h"

namespace trama::lattice {

/// A run of the rim's edges that lies on one line of the lattice.
struct Side {
  Index first = 0;  ///< Its first edge, which starts at a corner.
  int way = 0;
  Index previous = 0;
  Index next = 0;
  Point start{};        ///< In the water.
  double rotation = 0;  ///< From the water to the lattice, at its start.

  /// Whether j is constant along it, rather than i.
  [[nodiscard]] bool is_row() const { return way % 2 == 0; }
  [[nodiscard]] Point direction() const {
    return Point{is_row() ? 1.0 : 0.0, is_row() ? 0.0 : 1.0} * (way < 2 ? 1 : -1);
  }
  /// The coordinate that is constant along it.
  [[nodiscard]] double level(Point point) const { return is_row() ? point.y : point.x; }
};

struct Sides {
  std::vector<Side> all{};  ///< Ring by ring.
  std::vector<Index> of_edges{};

  Sides(const Loops& rim, const Ways& ways);

  /// Where side `index` starts, if the sides lie at `levels`.
  template <typename Level>
  [[nodiscard]] std::array<Level, 2> corner(Index index, const std::vector<Level>& levels) const {
    const Side& side = all[index];
    return side.is_row() ? std::array{levels[side.previous], levels[index]}
                         : std::array{levels[index], levels[side.previous]};
  }
};

/// Whole levels for the sides, near those of the sheet's `image` times `scale` on each axis, at
/// which every side has a length and none touches another. None if arms overlap too far for that.
/// `most_strain` bounds the squared stretch that parting them may add, summed over the cells.
[[nodiscard]] std::optional<std::vector<int>> whole_levels(const Sheet& sheet, const Sides& sides,
                                                           const std::vector<Point>& image,
                                                           Point scale, double most_strain,
                                                           const Progress& progress);

}  // namespace trama::lattice

#pragma once

#include <vector>

#include "optimize/ideal.h"
#include "optimize/track.h"

namespace trama {

struct LevelSize {
  std::size_t ni = 0;
  std::size_t nj = 0;

  [[nodiscard]] std::size_t nodes() const { return ni * nj; }
  /// The number of boundary nodes, which are counted counter-clockwise from node (0, 0).
  [[nodiscard]] std::size_t rim() const { return 2 * (ni + nj) - 4; }
  /// The boundary node at which `side` starts; side 4 starts where side 3 ends.
  [[nodiscard]] std::size_t corner(std::size_t side) const {
    return (side + 1) / 2 * (ni - 1) + side / 2 * (nj - 1);
  }
  [[nodiscard]] std::size_t side_of(std::size_t rim_node) const;
  /// The index among all nodes of a boundary node, or of the one `depth` steps in from it.
  [[nodiscard]] std::size_t node(std::size_t rim_node, std::size_t depth = 0) const;
};

/// The grid at one fineness, in a region of area 1.
struct Level {
  LevelSize size;
  Ideal ideal;
  Grid grid{};
  /// For each boundary node, and last for the first again, its rising place on the track.
  std::vector<double> anchors{};

  [[nodiscard]] Point rim_point(std::size_t rim_node) const {
    return grid.nodes[size.node(rim_node)];
  }
};

/// From `finest` down by halves to a size that is solved directly in a moment.
[[nodiscard]] std::vector<LevelSize> level_sizes(LevelSize finest);

/// Sets the anchors of the corners, and of the sides that do not slide.
void pin_anchors(Level& level, const Track& track);

/// Gives `fine` the nodes and anchors of `coarse`, and new ones between them.
void refine_level(const Level& coarse, Level& fine, const Track& track, const Progress& progress);

/// The area between the track and the chords that join `anchors`.
[[nodiscard]] double lost_area(const std::vector<double>& anchors, const Track& track);

[[nodiscard]] double mean_cell_area(const Grid& grid);

/// The cells, by their first node, that have a corner area of at most `least_area`.
[[nodiscard]] std::vector<std::size_t> small_cells(const Grid& grid, double least_area);

}  // namespace trama

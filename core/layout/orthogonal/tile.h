#pragma once

#include <cstddef>
#include <vector>

#include "solver/instructions.h"

namespace trama::orthogonal {

/// The weights of the energy. Each is that of half the square of a residual without a unit.
struct Stiffness {
  float skew = 0;     ///< The cosine between the lines, at a cell's centre.
  float bending = 0;  ///< The change of a midline to the next cell's, along itself.
  float twist = 0;    ///< The difference of a cell's opposite edges.
  float size = 0;     ///< About the logarithm of a midline over what it should be.
  float aspect = 0;   ///< The difference of those two.
  float walls = 0;    ///< Whatever lies past the four bounds below.

  float most_cosine = 0;
  float most_growth = 0;  ///< A ratio, like the next.
  float most_aspect = 0;
  float most_twist = 0;  ///< Over the shorter midline. Under 1, it keeps a cell convex.

  float momentum = 0;
  float learning = 0;  ///< How quickly the multipliers take over the load on the walls.
};

/// A rectangle of a net in single precision, an array for each quantity, so that a step of
/// Nesterov's descent is a few vectorised passes. Node (i, j) and cell (i, j) share an index.
struct Tile {
  using Plane = std::vector<float>;
  struct Planes {
    Plane x{}, y{};
  };

  /// The places that are worked on come in runs of this many.
  static constexpr std::size_t run_length = 8;

  std::size_t stride = 0;
  std::vector<std::size_t> runs{};  ///< Where each starts. None is in the first or the last row.

  Planes node{}, velocity{};
  Planes pull{};      ///< The gradient of whatever else is minimised.
  Plane is_free{};    ///< 1 for a node that moves.
  Plane weight{};     ///< 1 for a wet cell, less for a dry one, 0 for one that does not count.
  Planes per_size{};  ///< One over the width and the height that a cell should have.
  Plane cell_multiplier{}, node_multiplier{};
  Planes growth_multiplier{};

  /// Sets every array to `size` zeros.
  void reset(std::size_t size);
  /// Finds for each node the longest step that is stable. Due again when cells have shrunk.
  void choose_steps(const Stiffness& stiffness);
  void descend(const Stiffness& stiffness, Instructions instructions = best_instructions());

  // What one pass leaves for the next.
  struct Direction {
    Planes midline{};
    Plane length{};
    Planes tension{};            // Between a cell and the next.
    Plane on_this{}, on_next{};  // On the logarithms of their lengths.
    Planes on_line{};            // On the line through a node.
  } along_i{}, along_j{};
  Planes on_rising{}, on_falling{}, on_twist{};  // On a cell's diagonals, and on its twist.
  Plane step{};
};

}  // namespace trama::orthogonal

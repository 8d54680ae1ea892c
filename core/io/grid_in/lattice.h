#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "io/grid_in/readers.h"

namespace trama {

using Dimensions = std::array<std::size_t, 3>;

/// The nodes of a block in space, as Plot3D and VTK hold them, with the first index fastest.
struct Lattice {
  Dimensions size{};
  std::array<std::vector<double>, 3> coordinates{};  ///< The third is empty if there is no z.
  std::vector<bool> blanked_nodes{};                 ///< Empty, or one for each node.
  std::vector<std::uint8_t> hidden_cells{};          ///< Empty, or one for each cell.
};

/// The number of nodes. Throws `Error` unless this is the size of one or two layers of a grid that
/// is within the limit. Call it before allocating.
[[nodiscard]] std::size_t checked_node_count(Dimensions size);

/// Adds the first layer of `lattice` to `stored`, in whichever coordinate plane it lies, with a
/// warning for what that leaves out.
void add_lattice(StoredGrid& stored, const Lattice& lattice);

}  // namespace trama

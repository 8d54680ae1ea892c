#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "layout/orthogonal/shore_index.h"
#include "trama/grid.h"

namespace trama {

/// How the shore divides the cells of a grid into parts of water and of land, and which parts
/// touch. Only the cells that it cuts, and their neighbours, have parts. An island that lies within
/// one cell is not seen.
struct CellParts {
  struct Part {
    std::uint32_t cell = 0;
    float share = 0;  ///< Of the cell's area.
    bool is_water = false;
    bool is_largest = false;  ///< Of its kind in its cell.
  };

  /// The cover of a cell that is not convex, or has a node that is not finite.
  static constexpr float unusable = -1;

  std::vector<float> cover{};  ///< For each cell, the share of it that is water.
  std::vector<Part> parts{};
  std::vector<std::uint32_t> starts{}, links{};

  /// The parts of the same kind in the next cells that `part` touches.
  [[nodiscard]] std::span<const std::uint32_t> touching(std::uint32_t part) const {
    return {links.data() + starts[part], links.data() + starts[part + 1]};
  }
};

/// `barred` is empty, or flags cells that are to be unusable.
[[nodiscard]] CellParts divide_cells(const Grid& grid, const ShoreIndex& shore,
                                     std::span<const std::uint8_t> barred = {});

}  // namespace trama

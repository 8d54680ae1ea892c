#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "io/grid_out/export.h"

namespace trama {

/// The unmasked cells of all blocks, and the nodes that they use, in the blocks' own order and
/// counted from 0. Blocks are joined where their boundary nodes coincide.
struct Unstructured {
  using Index = std::uint32_t;

  /// Edge `edge` of a cell, from its node of that number to the next.
  struct Edge {
    Index cell = 0;
    Index edge = 0;
  };

  /// The sides that share a name, or the islands' shores. Never empty.
  struct Patch {
    std::string name{};
    std::vector<Edge> edges{};
  };

  std::vector<Point> nodes{};
  std::vector<std::array<Index, 4>> cells{};  ///< Counter-clockwise.
  std::vector<Patch> patches{};

  /// From and to, with the cell on the left.
  [[nodiscard]] std::array<Index, 2> ends(Edge edge) const {
    return {cells[edge.cell][edge.edge], cells[edge.cell][(edge.edge + 1) % 4]};
  }
  [[nodiscard]] std::size_t edge_count() const;
};

/// Throws `Error` if every cell is masked.
[[nodiscard]] Unstructured unstructured(const GridExport& job);

}  // namespace trama

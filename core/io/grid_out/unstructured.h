#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/grid_out/export.h"

namespace trama {

/// The wet cells of all blocks, and the nodes that they use, in the blocks' own order and counted
/// from 0. The two sides of a joint share their nodes.
struct Unstructured {
  using Index = std::uint32_t;

  /// Edge `edge` of a cell, from its node of that number to the next.
  struct Edge {
    Index cell = 0;
    Index edge = 0;
  };

  struct Patch {
    std::string name{};
    std::vector<Edge> edges{};
  };

  /// An edge with a cell on each side, and the later of the two.
  struct InnerEdge {
    Edge edge{};
    Index neighbour = 0;
  };

  std::vector<Point> nodes{};                 ///< In the output's coordinates.
  std::vector<bool> is_kept{};                ///< For each of the rim's node numbers.
  std::vector<std::array<Index, 4>> cells{};  ///< Counter-clockwise.
  std::vector<Edge> rim{};                    ///< One for each of the rim's edges,
  std::vector<Patch> patches{};               ///< and for each of its boundaries.

  /// From and to, with the cell on the left.
  [[nodiscard]] std::array<Index, 2> ends(Edge edge) const {
    return {cells[edge.cell][edge.edge], cells[edge.cell][(edge.edge + 1) % 4]};
  }
  /// Of the patches.
  [[nodiscard]] std::size_t edge_count() const;
  /// Ordered by their earlier cell, and then by the later.
  [[nodiscard]] std::vector<InnerEdge> inner_edges(const Progress& progress) const;
  /// The field `name` of `job`'s blocks, for each of `nodes`.
  [[nodiscard]] std::vector<double> node_values(const GridExport& job, std::string_view name) const;
};

[[nodiscard]] Unstructured unstructured(const GridExport& job);

}  // namespace trama

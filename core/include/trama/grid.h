#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "trama/law.h"

namespace trama {

/// Where the nodes of the four sides were asked to lie.
struct Spacing {
  /// Fractions of each side's length, the way i or j grows. Empty for a grid from a file.
  std::array<std::vector<double>, 4> fractions{};
  /// Sides without a law, whose nodes the optimiser may move along the shore.
  std::array<bool, 4> automatic{true, true, true, true};

  bool operator==(const Spacing&) const = default;
};

/// One block of nodes. Sides 0 to 3 are j = 0, i = ni − 1, j = nj − 1 and i = 0; users count them
/// from 1. Cell (i, j) has index j·(ni − 1) + i.
struct Grid {
  std::size_t ni = 0;
  std::size_t nj = 0;
  std::vector<Point> nodes{};          ///< i fastest.
  std::vector<std::uint8_t> masked{};  ///< Empty, or for each cell 1 if it is on an island.
  Spacing spacing{};

  [[nodiscard]] Point& at(std::size_t i, std::size_t j) { return nodes[j * ni + i]; }
  [[nodiscard]] Point at(std::size_t i, std::size_t j) const { return nodes[j * ni + i]; }
  [[nodiscard]] std::size_t cell_count() const { return (ni - 1) * (nj - 1); }
  [[nodiscard]] bool is_masked(std::size_t i, std::size_t j) const {
    return !masked.empty() && masked[j * (ni - 1) + i] != 0;
  }

  /// Throws `Error` unless there is at least one cell, and the nodes and the mask match the size.
  void validate() const;
  bool operator==(const Grid&) const = default;
};

/// The largest grid that Trama makes or reads.
inline constexpr std::size_t most_nodes = 100'000'000;

struct GridSize {
  std::size_t ni = 0;
  std::size_t nj = 0;

  bool operator==(const GridSize&) const = default;
};

/// A size within 20% of `cells` cells, in the proportions that suit `shore`.
[[nodiscard]] GridSize size_for_cells(const ArcLength& shore, std::size_t cells);

struct GridOptions {
  std::size_t ni = 20;
  std::size_t nj = 20;
  std::size_t cells = 0;  ///< If not 0, about this many cells, in place of `ni` and `nj`.
  std::array<Law, 4> laws{};

  /// Throws `UsageError` for a bad law, or a size past the limit or this machine's memory.
  void validate() const;
  bool operator==(const GridOptions&) const = default;
};

/// The nodes of the four sides, each the way i or j grows.
struct Boundary {
  std::array<std::vector<Point>, 4> sides{};
  Spacing spacing{};
};

/// Spreads nodes on `shore`. A side without a law follows the opposite side's, or is uniform.
[[nodiscard]] Boundary place_nodes(const ArcLength& shore, const GridOptions& options = {});

/// Fills `boundary` by transfinite interpolation, keeping its clustering inside.
[[nodiscard]] Grid transfinite(const Boundary& boundary);

/// The boundary nodes, counter-clockwise from node (0, 0).
[[nodiscard]] Ring boundary_ring(const Grid& grid);

/// Masks the cells whose centre is on one of `islands`.
void mask_islands(Grid& grid, const std::vector<Ring>& islands);

}  // namespace trama

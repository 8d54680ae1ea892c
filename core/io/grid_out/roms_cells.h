#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "io/grid_out/export.h"

namespace trama {

/// A mesh as ROMS takes it: an array with numbers everywhere, whose outer ring of cells only holds
/// boundary values.
struct RomsCells {
  Grid grid{};                         ///< In the plane.
  std::vector<double> depths{};        ///< Of the cells; on land the nearest water's. May be empty.
  std::vector<std::size_t> shapes{};   ///< For each cell, the one of `grid` that gives its size.
  std::array<std::string, 4> sides{};  ///< What lies on the south, east, north and west.
};

/// A mesh that names its own boundaries gets a ring around its wet cells, which is water beyond
/// open boundaries. Of a plain block, the outermost cells are that ring.
[[nodiscard]] RomsCells roms_cells(const GridExport& job);

}  // namespace trama

#pragma once

#include <array>
#include <filesystem>
#include <vector>

#include "bed/bed_cells.h"
#include "bed/soundings.h"

namespace trama {

/// The values of a bed's file around a grid, a few to a cell's width where the file has as many.
struct BedSurface {
  Pixels pixels{};
  std::vector<std::array<Point, 4>> cells{};  ///< The places of each wet cell's nodes among them.
};

/// From a raster, or from rows of x, y and z in the input's coordinates or in degrees.
[[nodiscard]] BedSurface read_surface(const std::filesystem::path& path, const Grid& grid,
                                      const BedCells& cells, const Frame& frame,
                                      const Progress& progress);

/// From `soundings` in the grid's plane.
[[nodiscard]] BedSurface surface_through(Soundings soundings, const Grid& grid,
                                         const BedCells& cells);

}  // namespace trama

#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <vector>

#include "trama/contour.h"

// A georeferenced picture or raster, to lie under a drawing. Errors name the file.

namespace trama {

struct RasterPlace {
  Frame frame{};
  Point low{};  ///< Of the rectangle round it in the frame's plane.
  Point high{};
};

/// Where the raster lies in `frame`, or in a frame of its own if that has no coordinate system.
/// Of a raster of much of the Earth, only the part round the frame's centre counts.
[[nodiscard]] RasterPlace place_of_raster(const std::filesystem::path& path, const Frame& frame);

struct Underlay {
  std::size_t width = 0;
  std::size_t height = 0;
  std::vector<std::uint8_t> rgba{};  ///< From the top row on. Clear where the raster has nothing.
};

/// The rectangle from `low` to `high` of the frame's plane. A picture keeps its colours; heights
/// are blue below 0, and green to brown above.
[[nodiscard]] Underlay read_underlay(const std::filesystem::path& path, const Frame& frame,
                                     Point low, Point high, std::size_t width, std::size_t height);

}  // namespace trama

#pragma once

#include <filesystem>
#include <vector>

#include "io/raster/pixels.h"
#include "trama/contour.h"

namespace trama {

/// Scattered points, each with a height or a depth.
struct Soundings {
  std::vector<Point> points{};
  std::vector<double> values{};
  bool names_degrees = false;  ///< Their columns are called longitude and latitude.
};

/// Reads rows of x, y and z, under a header or not. Rows whose z marks a gap are left out.
[[nodiscard]] Soundings read_soundings(const std::filesystem::path& path);

/// The surface that is linear on the Delaunay triangles of `soundings`, whose points are places
/// among the pixels of `window`; NaN outside their hull. Points that crowd are averaged first.
/// Throws `Error` if they span no area.
[[nodiscard]] Pixels linear_surface(const Soundings& soundings, PixelWindow window);

}  // namespace trama

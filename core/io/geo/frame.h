#pragma once

#include <span>
#include <string>
#include <string_view>

#include "trama/contour.h"

namespace trama {

/// The frame for `points`, which are given in the coordinate system `crs`. If that is longitude and
/// latitude, the plane touches the Earth at their centre. An empty `crs` gives an empty frame.
/// Throws `Error` if `crs` is unknown or the points do not fit it.
[[nodiscard]] Frame frame_around(const std::string& crs, std::span<const Point> points);

/// Whether the coordinates of `crs` are longitude and latitude. Throws `Error` if it is unknown.
[[nodiscard]] bool is_geographic(const std::string& crs);

/// 1 for longitude and latitude in degrees, and 0.9 in grads. Throws `Error` if `crs` is unknown.
[[nodiscard]] double degrees_in_a_unit(const std::string& crs);

/// Throws `Error` if `crs` is longitude and latitude in another unit, which `format` would take for
/// degrees.
void require_degrees(const std::string& crs, std::string_view format);

/// `crs` in WKT, which GDAL can take without opening anything. Throws `Error` if it is unknown.
[[nodiscard]] std::string crs_as_wkt(const std::string& crs);

/// Whether `point` could be a longitude and a latitude in degrees.
[[nodiscard]] inline bool fits_degrees(Point point) {
  return std::abs(point.x) <= 360 && std::abs(point.y) <= 90;
}

}  // namespace trama

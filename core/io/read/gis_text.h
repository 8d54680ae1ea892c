#pragma once

#include <string>

// GDAL's readers of text are stricter than the programs and people who write these files.

namespace trama {

/// GeoJSON or KML in UTF-8, without a declaration of the encoding that it had.
[[nodiscard]] std::string utf8_markup(std::string bytes);

/// KML whose points have commas within them and blanks between, however they were parted.
[[nodiscard]] std::string with_regular_coordinates(const std::string& kml);

/// A DXF drawing that starts with a header section, and has no blanks at its lines' ends.
/// Throws `Error` if it is binary.
[[nodiscard]] std::string with_dxf_header(std::string bytes);

}  // namespace trama

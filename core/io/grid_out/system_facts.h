#pragma once

#include <optional>
#include <string>

namespace trama {

/// How many metres a unit of `crs` is. It is 1 for longitude and latitude, and for no system.
[[nodiscard]] double metres_in_unit(const std::string& crs);

/// The EPSG code that `crs` carries. WGS 84 with longitude first counts as 4326.
[[nodiscard]] std::optional<int> epsg_code(const std::string& crs);

}  // namespace trama

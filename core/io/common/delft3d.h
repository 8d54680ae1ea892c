#pragma once

#include <filesystem>
#include <string_view>

namespace trama {

/// Starts the comment in which Trama names a `.grd` file's coordinate system.
inline constexpr std::string_view grd_crs_comment = "* CRS: ";

/// Of the `.enc` file that belongs to a `.grd` file.
[[nodiscard]] std::filesystem::path enclosure_path(std::filesystem::path grd);

}  // namespace trama

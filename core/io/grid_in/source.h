#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace trama {

/// No zlib stream unpacks to more than this many times its size.
inline constexpr std::size_t most_zlib_ratio = 1032;

/// Throws `Error` if the file is past the limit for grids.
[[nodiscard]] std::size_t checked_file_size(const std::filesystem::path& path);

/// The first `count` bytes of a file, or all if it has fewer.
[[nodiscard]] std::string first_bytes(const std::filesystem::path& path, std::size_t count);

/// The decoded content of a text file that holds a grid.
[[nodiscard]] std::string grid_text(const std::filesystem::path& path);

/// The same for XML, which stays as it is if it has binary data appended.
[[nodiscard]] std::string grid_markup(const std::filesystem::path& path);

}  // namespace trama

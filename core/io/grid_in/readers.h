#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "trama/grid.h"

namespace trama {

/// A grid as its file holds it: in the file's coordinates, and running either way.
struct StoredGrid {
  std::vector<Grid> blocks{};
  std::string crs{};  ///< Empty if the file names none.
  Warnings warnings{};
};

[[nodiscard]] StoredGrid read_delft3d(const std::filesystem::path& path);
[[nodiscard]] StoredGrid read_matlab(const std::filesystem::path& path);
[[nodiscard]] StoredGrid read_plot3d(const std::filesystem::path& path);
[[nodiscard]] StoredGrid read_vts(const std::filesystem::path& path);

inline constexpr std::size_t most_plot3d_blocks = 10'000;
[[nodiscard]] bool is_binary_plot3d(const std::filesystem::path& path);
[[nodiscard]] StoredGrid read_binary_plot3d(const std::filesystem::path& path);

}  // namespace trama

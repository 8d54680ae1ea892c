#pragma once

#include <filesystem>
#include <string>

namespace trama {

/// The content of a text file that holds a grid.
[[nodiscard]] std::string grid_text(const std::filesystem::path& path);

}  // namespace trama

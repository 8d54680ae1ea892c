#pragma once

#include <cstddef>
#include <string_view>

namespace trama {

/// Raise it when an earlier Trama would misread the file, and keep reading the earlier versions.
inline constexpr std::size_t project_file_version = 1;
inline constexpr std::string_view project_file_mark = "trama";

}  // namespace trama

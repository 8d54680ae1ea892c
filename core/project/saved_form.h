#pragma once

#include <cstddef>
#include <string_view>

namespace trama {

/// Raise it when an earlier Trama would misread the file, and keep reading the earlier versions.
inline constexpr std::size_t project_file_version = 1;
inline constexpr std::string_view project_file_mark = "trama";
/// Room for a grid of 25 million nodes.
inline constexpr std::size_t largest_project_file = 1'000'000'000;

}  // namespace trama

#pragma once

#include <cstddef>

/// What an input may hold. Each is far above real use; docs/outlines.md lists them for users.
namespace trama::limits {

/// Of a text file, which is read whole.
constexpr std::size_t file_bytes = std::size_t{1} << 30;
/// In all the rings of one file.
constexpr std::size_t vertices = 20'000'000;
/// Of brackets and collections, which are read by recursion.
constexpr std::size_t nesting = 64;
/// In one row of a table.
constexpr std::size_t columns = 10'000;
/// Fourth powers of lengths between these two neither overflow nor vanish.
constexpr double largest_coordinate = 1e30;
constexpr double smallest_region = 1e-30;

}  // namespace trama::limits

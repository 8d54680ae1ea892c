#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "trama/point.h"

namespace trama {

/// Rows of points with nothing but empty lines among them.
struct RowRun {
  std::vector<Point> points{};
  std::size_t line = 0;
  bool has_title = false;
  bool follows_numbers = false;  ///< A line of other numbers stands above it, perhaps a slip.
};

/// The rows of two numbers in an airfoil's file, parted by its other lines.
/// None if a row has a slip, which the reader of tables names.
[[nodiscard]] std::vector<RowRun> row_runs(std::string_view text);

}  // namespace trama

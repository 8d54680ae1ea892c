#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "io/read/angles.h"
#include "io/read/headings.h"
#include "trama/io.h"

namespace trama {

/// Where the coordinates stand in a table, and how they are spelled.
struct TableLayout {
  Separator separator = Separator::blanks;
  std::size_t first_line = 0;  ///< Of the first point; above it are titles, a header or a count.
  std::size_t width = 0;       ///< The cells in a usual row.
  std::size_t numbers = 0;     ///< The numbers among them.
  ColumnPair point{0, 1};
  std::optional<ColumnPair> tangent{};
  bool degrees = false;
  char decimal_mark = '.';
  Warnings warnings{};
  std::optional<AngleStyle> angles{};  ///< If the point is not two plain numbers.
  std::array<bool, 2> west_or_south{};
  bool on_the_globe = false;  ///< Hemispheres or minutes show that it is longitude and latitude.
  std::vector<std::size_t> ring_columns{};
};

/// Throws `Error` if `text` has no coordinates, or if only an option can settle where they are.
[[nodiscard]] TableLayout find_layout(std::string_view text, const ReadOptions& options);

}  // namespace trama

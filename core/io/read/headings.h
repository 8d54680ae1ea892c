#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "io/read/rows.h"

namespace trama {

using ColumnPair = std::array<std::size_t, 2>;

/// What a header says about its columns.
struct Headings {
  ColumnPair point{};
  std::optional<ColumnPair> tangent{};
  bool degrees = false;  ///< The point's are called longitude and latitude.
  bool rivals = false;   ///< Another pair could be the point's.
  std::size_t width = 0;
  std::optional<std::size_t> height{};  ///< The column of z.
  std::vector<std::size_t> rings{};     ///< The columns that may tell which ring a row is in.
  std::array<bool, 2> west_or_south{};  ///< For x and y: the column counts that way.
  bool names_hemispheres = false;
  bool has_minutes = false;
};

/// The headings in `row`, if it names an x and a y in a language that Trama knows.
[[nodiscard]] std::optional<Headings> read_headings(const Row& row, Separator separator);

}  // namespace trama

#pragma once

#include <array>
#include <cstddef>
#include <optional>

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
};

/// The headings in `row`, if it names an x and a y in English or Spanish.
[[nodiscard]] std::optional<Headings> read_headings(const Row& row, Separator separator);

}  // namespace trama

#pragma once

#include <algorithm>
#include <cstddef>

namespace trama {

/// How many rows of `width` nodes or cells make one task for `parallel_for`.
constexpr std::size_t rows_per_task(std::size_t width) {
  // About a tenth of a millisecond of work, which is well above the cost of handing it over.
  constexpr std::size_t items_per_task = 8192;
  // A task also looks at the row before its first.
  constexpr std::size_t least_rows = 16;
  return std::max(least_rows, items_per_task / width);
}

}  // namespace trama

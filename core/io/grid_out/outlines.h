#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "trama/quality.h"

namespace trama {

/// The closed paths around the squares (i, j) of a board that are `inside`, which lie on their
/// left. Square (i, j) has corner (i, j) at its lower left. A path lists every corner that it
/// passes, and the first path is an outer one.
[[nodiscard]] std::vector<std::vector<CellIndex>> trace_outlines(
    std::size_t columns, std::size_t rows,
    const std::function<bool(std::size_t i, std::size_t j)>& inside);

}  // namespace trama

#pragma once

#include "trama/quality.h"

namespace trama {

/// The quality of two sets of cells together. Only the ratio of the two counts matters.
[[nodiscard]] Quality combined(const Quality& a, std::size_t a_cells, const Quality& b,
                               std::size_t b_cells);

}  // namespace trama

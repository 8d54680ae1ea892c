#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "trama/point.h"

namespace trama::orthogonal {

/// Replaces the values of an array that are not flagged `known` with smooth ones between those that
/// are, in time linear in its size. Rows have `columns` values.
void fill_in(std::vector<Point>& values, const std::vector<std::uint8_t>& known,
             std::size_t columns);

}  // namespace trama::orthogonal

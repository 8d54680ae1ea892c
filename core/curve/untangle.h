#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "trama/spline.h"

namespace trama::curve {

/// Arcs that follow each other and are replaced together.
using Span = std::vector<Arc>;

/// A point where two arcs pass through each other. Touching is no crossing.
[[nodiscard]] std::optional<Point> crossing_of(const Arc& first, const Arc& second);

/// Calls `tighten(k)` for spans that cross until none does. It replaces span k with one that keeps
/// closer to a polygon that does not cross itself, or returns false if there is none.
/// Returns where each replaced span first crossed. Throws `Error` if a crossing stays.
std::vector<Point> remove_crossings(const std::vector<Span>& spans,
                                    const std::function<bool(std::size_t)>& tighten,
                                    const Progress& progress);

}  // namespace trama::curve

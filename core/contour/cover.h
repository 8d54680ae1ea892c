#pragma once

#include <optional>
#include <span>
#include <vector>

#include "trama/point.h"

// Ground with holes, or in pieces, is a set of rings that each have it on their left: it is where
// they wind at least once.

namespace trama {

/// The water inside `shore` and outside `islands`, which may all run either way.
[[nodiscard]] std::vector<Ring> water_rings(Ring shore, std::span<const Ring> islands);

/// The area under only one of the two grounds, over the area of `water`. About O(n log n).
[[nodiscard]] double ground_misfit(std::span<const Ring> water, std::span<const Ring> cover);

/// A point under only one of the two grounds, where there is most of that; none if it is all thin.
[[nodiscard]] std::optional<Point> worst_fit(std::span<const Ring> water,
                                             std::span<const Ring> cover);

/// The one of `points` that is most nearly in the middle of their densest crowd.
[[nodiscard]] std::optional<Point> most_crowded(std::span<const Point> points);

}  // namespace trama

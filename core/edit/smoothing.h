#pragma once

#include <cstddef>
#include <vector>

#include "trama/project.h"

namespace trama::edit {

/// The largest curvature at the ends and the shoulders of the arcs.
[[nodiscard]] double peak_curvature(const std::vector<Arc>& arcs);

/// Options that give a smoother curve than `options` do, or the same if there is none worth having.
/// The weights are halved for as long as that eases the tightest bend. Lighter arcs than that only
/// get kinks at their ends, so then the shore itself is averaged, over twice the length each time.
[[nodiscard]] SplineOptions smoother(const Contour& contour, SplineOptions options);
/// The way back: averages over half the length, and once that is too short to see doubles the
/// weights.
[[nodiscard]] SplineOptions less_smooth(const Contour& contour, SplineOptions options);

/// The outline's vertices that `options` round although they look built, as those of a pier or a
/// step do: right angles next to another, or between two long straight walls.
[[nodiscard]] std::vector<std::size_t> rounded_right_angles(const Contour& contour,
                                                            const SplineOptions& options);

/// Says that `vertices`, of which there is at least one, are rounded, and how to keep them sharp.
[[nodiscard]] Message right_angle_warning(const Project& project,
                                          const std::vector<std::size_t>& vertices);

}  // namespace trama::edit

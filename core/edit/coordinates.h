#pragma once

#include <array>
#include <string>

#include "trama/project.h"

namespace trama::edit {

/// Says that the project's coordinates, which stay the numbers they are, belong to `crs`; to none
/// if that is empty or `plane`. Options that are lengths keep their size beside the region.
/// Throws `Error` if the system is unknown or the coordinates do not fit it.
void set_crs(Project& project, const std::string& crs);

/// West, south, east and north in the input's coordinates, as in `ReadOptions::box`.
using InputBox = std::array<double, 4>;

/// The box between two opposite points of the plane, with no more digits than `resolution` needs.
[[nodiscard]] InputBox box_between(const Frame& frame, Point one, Point other, double resolution);
/// Its edges in the plane, where parallels are curved.
[[nodiscard]] Ring box_ring(const Frame& frame, const InputBox& box);

/// A point of the plane in the input's coordinates, with no more digits than `resolution` needs.
[[nodiscard]] Point short_input_point(const Frame& frame, Point point, double resolution);

}  // namespace trama::edit

#pragma once

#include <array>
#include <functional>
#include <vector>

#include "curve/length_table.h"
#include "trama/spline.h"

namespace trama::curve {

/// The arcs of all four sides, from the first corner on.
[[nodiscard]] std::vector<Arc> loop_of(const Spline& spline);

/// Cuts a closed chain of arcs at four different spots, which follow each other round it.
[[nodiscard]] Spline cut_into_sides(const std::vector<Arc>& loop, std::array<Spot, 4> corners);

/// Adds `one(place)` for the first few `places`, and `others(count)` for the rest of them.
void warn_at(const std::vector<Point>& places, const std::function<Message(Point)>& one,
             const std::function<Message(std::size_t)>& others, Warnings& warnings);

}  // namespace trama::curve

#pragma once

#include <cstddef>
#include <vector>

#include "io/read/drawing.h"

namespace trama {

/// The points of `shape` from each of the rising `starts` to the next. The first start is 0.
[[nodiscard]] std::vector<Shape> cut_at(const Shape& shape, const std::vector<std::size_t>& starts);

/// Whether `points` go round and end at the first again.
[[nodiscard]] bool ends_at_its_start(const std::vector<Point>& points);

/// Where each ring starts, if `points` are closed rings one after another; else only 0.
[[nodiscard]] std::vector<std::size_t> starts_of_closed_rings(const std::vector<Point>& points);

/// Adds runs of points that may be rings, closed or not, or lines that make up a ring together.
void add_pieces(std::vector<Shape> pieces, Drawing& drawing);

/// Adds points that a file lists one after another, with new pieces at `starts`. They stay one ring
/// where the pieces are only its sides, and are parted where each ring closes. Two closed rings
/// can also be one shore with a slit, which is taken if it starts on the inner one or `slit` asks.
void add_listed_points(Shape all, const std::vector<std::size_t>& starts, bool slit,
                       Drawing& drawing);

/// Adds the points of a file that has no lines, with a warning. They are joined in the file's
/// order, or in that of `ranks`, if there is one for each and that makes the shorter line.
void add_lone_points(std::vector<Point> points, const std::vector<double>& ranks, Drawing& drawing);

}  // namespace trama

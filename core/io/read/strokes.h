#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/read/drawing.h"

namespace trama {

/// A line of a drawing, with two points or more, between two numbered joints.
struct Stroke {
  std::vector<Point> points{};
  std::size_t from = 0;
  std::size_t to = 0;
  std::string name{};
};

/// Adds a loose shape to `drawing` for each group of strokes that closes, in the file's order. Of a
/// network, that is its outer edge. Paths are joined and closed as `add_chains` says. What is left
/// over gets a warning.
void add_joined_strokes(const std::vector<Stroke>& strokes, Drawing& drawing);

/// The same for strokes without joints, which meet where their ends lie together.
void add_strokes_by_position(std::vector<Stroke> strokes, Drawing& drawing);

}  // namespace trama

#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "trama/error.h"
#include "trama/point.h"

namespace trama {

/// Strokes of a drawing that follow each other.
struct Chain {
  std::vector<Point> points{};
  std::string name{};
  std::size_t first_stroke = 0;  ///< The earliest in the file.
  std::size_t strokes = 0;
  bool closed = false;
  Warnings joins{};                   ///< One for each place where its lines did not quite meet.
  std::vector<std::size_t> pieces{};  ///< The chains that `join_near_ends` made it of.
};

/// How far a line may run on past the place where it meets another.
enum class Overshoot {
  slight,  ///< Both end near there, as in a drawing made by hand.
  any      ///< One of them does, as where an open boundary is drawn across a long coast.
};

/// Joins open chains whose ends miss each other by a hair, and cuts off what overshoots.
[[nodiscard]] std::vector<Chain> join_near_ends(const std::vector<Chain>& chains,
                                                Overshoot overshoot);

[[nodiscard]] double length_of_line(const std::vector<Point>& points);
[[nodiscard]] double longest_edge_of(const std::vector<Point>& points);

}  // namespace trama

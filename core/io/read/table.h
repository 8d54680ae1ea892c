#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "trama/io.h"

namespace trama {

/// A line that gives the number of rows in the ring below it.
struct RowCount {
  std::size_t rows = 0;
  std::size_t line = 0;
  std::size_t first = 0;  ///< The index of the ring's first point.
};

/// The points of a table, and what may part them into rings.
struct Table {
  std::vector<Point> points{};
  std::vector<Point> tangents{};
  std::vector<RowCount> counts{};
  std::vector<std::size_t> gaps{};    ///< The points that follow an empty line.
  std::vector<std::size_t> breaks{};  ///< The points that the file marks as a new piece's first.
  std::size_t first_line = 0;
  bool degrees = false;
  bool on_the_globe = false;
  Warnings warnings{};
};

/// Throws `Error`, with the line, for a row that cannot be read.
[[nodiscard]] Table read_table(std::string_view text, const ReadOptions& options);

}  // namespace trama

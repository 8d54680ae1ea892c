#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <vector>

#include "trama/error.h"
#include "trama/point.h"

namespace trama {

/// A polygon of a file, in the file's coordinates.
struct Shape {
  std::string name{};
  Ring shore{};
  std::vector<Ring> islands{};
  std::vector<Point> tangents{};
  bool loose = false;         ///< It is only a closed line, and takes those in it as its islands.
  bool may_be_island = true;  ///< If it is loose.
  Warnings warnings{};        ///< These matter only if the shape is used.
  bool was_open = false;      ///< It was made of the drawing's `open_lines`.
};

/// What a reader finds in a file.
struct Drawing {
  std::vector<Shape> shapes{};
  std::string crs{};
  bool is_airfoil = false;      ///< It is meant as one, though it may be no whole one.
  bool crs_is_assumed = false;  ///< It is the format's default, which users often ignore.
  bool names_degrees = false;   ///< Its columns are called longitude and latitude.
  Warnings warnings{};
  std::vector<std::vector<Point>> open_lines{};  ///< Those whose ends are far from any other.
  std::optional<Message> doubt{};  ///< Why no shape may be taken unless the user names it.
  /// West, south, east and north of what a raster has in the box. Its shapes reach a little beyond.
  std::optional<std::array<double, 4>> extent{};
};

/// Adds the first few of `all` to `warnings`, and then `counted(the number of the others)`.
void add_first_few(Warnings& warnings, const Warnings& all, const auto& counted) {
  constexpr std::size_t few = 5;
  const std::size_t named = all.size() > few + 1 ? few : all.size();
  std::copy_n(all.begin(), named, std::back_inserter(warnings));
  if (named < all.size()) {
    warnings.push_back(counted(all.size() - named));
  }
}

/// Throws `Error` if a file may not hold `count` vertices.
void require_few_enough_vertices(std::size_t count);

/// Throws `Error` if a coordinate is no number, or too large to compute with.
void require_usable_points(const std::vector<Point>& points);

/// Throws `Error` for `text`, which stands on `line` where a number should.
[[noreturn]] void refuse_number(std::string_view text, std::size_t line);

/// Throws `Error` for a count on `line` that promises more rows than there are.
[[noreturn]] void refuse_count(std::size_t promised, std::size_t found, std::size_t line);

}  // namespace trama

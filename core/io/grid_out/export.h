#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "io/grid_out/rim.h"
#include "trama/io.h"

namespace trama {

/// What a grid writer is given. There is at least one wet cell, and the names have been checked.
struct GridExport {
  std::span<const Mesh> blocks;  ///< In the frame's plane, where they are measured.
  const Rim& rim;
  const Frame& frame;
  std::string crs;  ///< Of the output; empty if unknown.
  std::array<std::string, 4> side_names;
  bool whole_blocks = false;  ///< Whether to cut the wet cells into rectangles.
  std::filesystem::path path;
  Progress progress;
  Warnings& warnings;  ///< For what the format cannot keep.

  [[nodiscard]] std::size_t node_count() const;
  [[nodiscard]] std::size_t wet_cell_count() const;
  [[nodiscard]] bool has_mask() const;
  /// Whether a block names boundaries of its own, and not only its four sides.
  [[nodiscard]] bool has_own_boundaries() const;
  /// Whether the output is in longitude and latitude.
  [[nodiscard]] bool is_geographic() const;
  /// `wanted`, with underscores added until no boundary has that name.
  [[nodiscard]] std::string unused_name(std::string wanted) const;

  /// `points` of the plane in the coordinate system `target`.
  [[nodiscard]] std::vector<Point> converted(std::vector<Point> points,
                                             const std::string& target) const;
  /// `points` of the plane in the output's coordinates.
  [[nodiscard]] std::vector<Point> converted(std::vector<Point> points) const;
  /// All the nodes of a block, in the output's coordinates.
  [[nodiscard]] std::vector<Point> nodes(std::size_t block) const;
};

/// The x or the y of each node.
[[nodiscard]] std::vector<double> coordinates(std::span<const Point> nodes, double Point::*axis);

}  // namespace trama

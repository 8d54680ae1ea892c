#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "trama/io.h"

namespace trama {

/// What a grid writer is given. There is at least one block, and the names have been checked.
struct GridExport {
  std::span<const Grid> blocks;  ///< In the output's coordinates.
  std::span<const Grid> plane;   ///< The same blocks in the plane, where they are measured.
  const Frame& frame;
  std::string crs;  ///< Of `blocks`; empty if unknown.
  std::array<std::string, 4> side_names;
  std::filesystem::path path;
  Progress progress;
  Warnings& warnings;  ///< For what the format cannot keep.

  [[nodiscard]] std::size_t node_count() const;
  [[nodiscard]] bool has_mask() const;
  /// Whether `blocks` are in longitude and latitude.
  [[nodiscard]] bool is_geographic() const;
  /// `wanted`, with underscores added until no side has that name.
  [[nodiscard]] std::string unused_name(std::string wanted) const;
};

/// `from_plane`, in steps between which it reports and may stop.
void project(std::span<Point> points, const Frame& frame, const std::string& crs,
             const Progress& progress);

/// The x or the y of each node.
[[nodiscard]] std::vector<double> coordinates(std::span<const Point> nodes, double Point::*axis);

/// The name of the boundary around masked cells.
inline constexpr std::string_view islands_name = "islands";

struct NamedMeasure {
  std::string_view name;
  Measure measure;
};

/// The values that formats with cell data carry.
inline constexpr std::array<NamedMeasure, 7> exported_measures{{
    {"scaled_jacobian", Measure::scaled_jacobian},
    {"area_ratio", Measure::area_ratio},
    {"area", Measure::area},
    {"aspect_ratio", Measure::aspect_ratio},
    {"skew", Measure::skew},
    {"orthogonality", Measure::orthogonality},
    {"size_ratio", Measure::size_ratio},
}};

/// `measure` for each cell that is not masked.
[[nodiscard]] std::vector<double> unmasked_values(const Grid& grid, Measure measure);

/// The cells that are not masked, with the values of each exported measure.
struct MeasuredCells {
  std::vector<CellIndex> indices{};
  std::array<std::vector<double>, exported_measures.size()> values{};
};

[[nodiscard]] MeasuredCells measured_cells(const Grid& grid, const Progress& progress);

}  // namespace trama

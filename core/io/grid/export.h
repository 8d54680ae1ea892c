#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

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
  /// `wanted`, with underscores added until no side has that name.
  [[nodiscard]] std::string unused_name(std::string wanted) const;
};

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

}  // namespace trama

#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/grid_out/export.h"

namespace trama {

struct NamedMeasure {
  std::string_view name;
  Measure measure;
};

/// The measures that formats with cell data carry.
inline constexpr std::array<NamedMeasure, 7> exported_measures{{
    {"scaled_jacobian", Measure::scaled_jacobian},
    {"area_ratio", Measure::area_ratio},
    {"area", Measure::area},
    {"aspect_ratio", Measure::aspect_ratio},
    {"skew", Measure::skew},
    {"orthogonality", Measure::orthogonality},
    {"size_ratio", Measure::size_ratio},
}};

/// The names of the fields that every block has, at its nodes or at its cells.
[[nodiscard]] std::vector<std::string> field_names(const GridExport& job);
/// Those of the exported measures, and then of the fields.
[[nodiscard]] std::vector<std::string> cell_data_names(const GridExport& job);

/// The field or measure `name` for each cell. A field that lies at the nodes is averaged.
/// Empty if there is none.
[[nodiscard]] std::vector<double> values_at_cells(const Mesh& mesh, std::string_view name);
/// The field `name` for each node. One that lies at the cells is averaged over the wet ones, and is
/// 0 at dry nodes. Empty if there is none.
[[nodiscard]] std::vector<double> values_at_nodes(const Mesh& mesh, std::string_view name);
/// `values_at_cells` for the wet cells of all blocks.
[[nodiscard]] std::vector<double> values_at_wet_cells(std::span<const Mesh> blocks,
                                                      std::string_view name);

[[nodiscard]] bool has_depths(const GridExport& job);

/// For a format that cannot do without depths: warns, and returns that of a flat bed.
[[nodiscard]] double stand_in_depth(const GridExport& job);

/// The wet cells of a block, with their values for each of `names`.
struct MeasuredCells {
  std::vector<CellIndex> indices{};
  std::vector<std::vector<double>> values{};
};

[[nodiscard]] MeasuredCells measured_cells(const Mesh& mesh, std::span<const std::string> names,
                                           const Progress& progress);

}  // namespace trama

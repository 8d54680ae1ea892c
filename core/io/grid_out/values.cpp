#include "io/grid_out/values.h"

#include <algorithm>
#include <cstdint>

#include "grid/topology.h"

namespace trama {

std::vector<std::string> field_names(const GridExport& job) {
  std::vector<std::string> names;
  for (const Field& field : job.blocks[0].fields) {
    const auto has_it = [&](const Mesh& mesh) {
      return std::ranges::count(mesh.fields, field.name, &Field::name) > 0;
    };
    if (std::ranges::count(names, field.name) == 0 && std::ranges::all_of(job.blocks, has_it)) {
      names.push_back(field.name);
    }
  }
  return names;
}

std::vector<std::string> cell_data_names(const GridExport& job) {
  std::vector<std::string> names = field_names(job);
  for (auto at = names.begin(); const NamedMeasure& measure : exported_measures) {
    if (std::ranges::count(names, measure.name) == 0) {
      at = names.emplace(at, measure.name) + 1;
    }
  }
  return names;
}

std::vector<double> values_at_cells(const Mesh& mesh, std::string_view name) {
  const Grid& grid = mesh.grid;
  if (const Field* field = mesh.field(name, Field::Location::cells)) {
    return field->values;
  }
  if (const Field* field = mesh.field(name, Field::Location::nodes)) {
    std::vector<double> means(grid.cell_count());
    for (std::size_t k = 0; k < means.size(); ++k) {
      for (const std::size_t node : cell_nodes(grid, k % (grid.ni - 1), k / (grid.ni - 1))) {
        means[k] += field->values[node] / 4;
      }
    }
    return means;
  }
  const auto* named = std::ranges::find(exported_measures, name, &NamedMeasure::name);
  return named == exported_measures.end() ? std::vector<double>()
                                          : cell_values(grid, named->measure);
}

std::vector<double> values_at_nodes(const Mesh& mesh, std::string_view name) {
  if (const Field* field = mesh.field(name, Field::Location::nodes)) {
    return field->values;
  }
  const Field* field = mesh.field(name, Field::Location::cells);
  if (field == nullptr) {
    return {};
  }
  const Grid& grid = mesh.grid;
  std::vector<double> means(grid.nodes.size());
  std::vector<std::uint8_t> counts(means.size());
  for (std::size_t j = 0, k = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i, ++k) {
      if (!grid.is_masked(i, j)) {
        for (const std::size_t node : cell_nodes(grid, i, j)) {
          means[node] += (field->values[k] - means[node]) / ++counts[node];
        }
      }
    }
  }
  return means;
}

std::vector<double> values_at_wet_cells(std::span<const Mesh> blocks, std::string_view name) {
  std::vector<double> kept;
  for (const Mesh& mesh : blocks) {
    const std::vector<double> values = values_at_cells(mesh, name);
    for (std::size_t k = 0; k < values.size(); ++k) {
      if (mesh.grid.masked.empty() || mesh.grid.masked[k] == 0) {
        kept.push_back(values[k]);
      }
    }
  }
  return kept;
}

bool has_depths(const GridExport& job) {
  return std::ranges::count(field_names(job), depth_name) > 0;
}

double stand_in_depth(const GridExport& job) {
  constexpr double metres = 10;
  job.warnings.push_back(message(
      "there is no bed, so the depth is %1 m everywhere; give one with --bed or --depth", metres));
  return metres;
}

MeasuredCells measured_cells(const Mesh& mesh, std::span<const std::string> names,
                             const Progress& progress) {
  MeasuredCells cells;
  for (std::size_t j = 0; j + 1 < mesh.grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < mesh.grid.ni; ++i) {
      if (!mesh.grid.is_masked(i, j)) {
        cells.indices.push_back({i, j});
      }
    }
  }
  for (const std::string& name : names) {
    progress.check();
    cells.values.push_back(values_at_wet_cells({&mesh, 1}, name));
  }
  return cells;
}

}  // namespace trama

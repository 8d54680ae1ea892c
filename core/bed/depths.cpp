// From a sampled bed to the fields of a mesh.

#include <algorithm>
#include <numeric>

#include "bed/bed.h"
#include "bed/slope.h"
#include "grid/topology.h"

namespace trama {
namespace {

std::vector<double> deepened(std::vector<double> depths, double min_depth) {
  for (double& depth : depths) {
    depth = std::max(depth, min_depth);
  }
  return depths;
}

/// How much the depth grows across `cell`, from beyond its edge `back` to beyond the opposite one.
/// Of two estimates the gentler counts, so that a step makes no ripples.
double rise_across(const BedCells& cells, std::span<const double> depths, std::size_t cell,
                   std::size_t back) {
  const BedCells::Number before = cells.neighbours[cell][back];
  const BedCells::Number after = cells.neighbours[cell][(back + 2) % 4];
  const double in = before == BedCells::none ? 0 : depths[cell] - depths[before];
  const double out = after == BedCells::none ? 0 : depths[after] - depths[cell];
  if (before == BedCells::none || after == BedCells::none) {
    return in + out;
  }
  return in * out <= 0 ? 0 : std::abs(in) < std::abs(out) ? in : out;
}

/// Each node takes the mean of what its wet cells' slopes lead to, so a plane bed stays one right
/// up to the rim.
std::vector<double> depths_at_nodes(const Mesh& mesh, const BedCells& cells,
                                    std::span<const double> depths, double least) {
  const Grid& grid = mesh.grid;
  std::vector<double> sums(grid.nodes.size());
  std::vector<std::uint8_t> counts(grid.nodes.size());
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    const double along_i = rise_across(cells, depths, cell, 3);
    const double along_j = rise_across(cells, depths, cell, 0);
    for (const std::size_t up : {0U, 1U}) {
      for (const std::size_t right : {0U, 1U}) {
        const double rise =
            ((right == 1 ? along_i : -along_i) + (up == 1 ? along_j : -along_j)) / 2;
        const std::size_t node = cells.first_nodes[cell] + up * grid.ni + right;
        sums[node] += depths[cell] + std::clamp(rise, -depths[cell], depths[cell]);
        ++counts[node];
      }
    }
  }
  for (std::size_t node = 0; node < sums.size(); ++node) {
    sums[node] = counts[node] == 0 ? least : std::max(least, sums[node] / counts[node]);
  }
  for (const Joint& joint : mesh.joints) {
    if (!joint.other_block) {
      const std::vector<std::size_t> own = run_nodes(grid, joint.own);
      const std::vector<std::size_t> other = run_nodes(grid, joint.other);
      for (std::size_t k = 0; k < own.size(); ++k) {
        sums[own[k]] = sums[other[k]] = (sums[own[k]] + sums[other[k]]) / 2;
      }
    }
  }
  return sums;
}

void store_depths(Mesh& mesh, const BedCells& cells, std::span<const double> depths, double least) {
  std::vector<double> of_all_cells(mesh.grid.cell_count(), least);
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    of_all_cells[cells.indices[cell]] = depths[cell];
  }
  std::erase_if(mesh.fields, [](const Field& field) { return field.name == depth_name; });
  mesh.fields.push_back({std::string(depth_name), Field::Location::cells, std::move(of_all_cells)});
  mesh.fields.push_back({std::string(depth_name), Field::Location::nodes,
                         depths_at_nodes(mesh, cells, depths, least)});
}

std::vector<double> of_wet_cells(const Field& field, const BedCells& cells) {
  std::vector<double> values(cells.size());
  std::ranges::transform(cells.indices, values.begin(),
                         [&](std::size_t index) { return field.values[index]; });
  return values;
}

}  // namespace

void set_depths(Mesh& mesh, const Frame& frame, const Bed& bed, double min_depth, double rx0,
                const Progress& progress) {
  const BedCells cells(mesh.grid);
  std::vector<double> depths = deepened(bed.depths, min_depth);
  if (rx0 < 1) {
    limit_slope(cells, ground_areas(cells, frame), depths, rx0, progress);
  }
  store_depths(mesh, cells, depths, min_depth);
}

void smooth_depths(Mesh& mesh, const Frame& frame, double rx0, const Progress& progress) {
  const Field* field = mesh.field(depth_name, Field::Location::cells);
  if (field == nullptr) {
    return;
  }
  const BedCells cells(mesh.grid);
  const Bed bed{.depths = of_wet_cells(*field, cells)};
  // Where there is land, it has the least depth that was asked for.
  const double least = std::ranges::min(field->values);
  if (least > 0 && slope_factor(cells, bed.depths) > rx0) {
    set_depths(mesh, frame, bed, least, rx0, progress);
  }
}

BedFacts combined(const BedFacts& a, const BedFacts& b) {
  const double volume = a.volume + b.volume;
  return {std::min(a.min_depth, b.min_depth),
          volume / (a.volume / a.mean_depth + b.volume / b.mean_depth),
          std::max(a.max_depth, b.max_depth),
          volume,
          std::max(a.rx0, b.rx0),
          std::max(a.rx0_unsmoothed, b.rx0_unsmoothed)};
}

std::optional<BedFacts> bed_facts(const Mesh& mesh, const Frame& frame, const Bed* bed,
                                  double min_depth) {
  const Field* field = mesh.field(depth_name, Field::Location::cells);
  if (field == nullptr) {
    return std::nullopt;
  }
  const BedCells cells(mesh.grid);
  if (cells.size() == 0) {
    return std::nullopt;
  }
  const std::vector<double> depths = of_wet_cells(*field, cells);
  const std::vector<double> areas = ground_areas(cells, frame);
  BedFacts facts{.min_depth = std::ranges::min(depths),
                 .max_depth = std::ranges::max(depths),
                 .volume = std::inner_product(depths.begin(), depths.end(), areas.begin(), 0.0),
                 .rx0 = slope_factor(cells, depths)};
  facts.mean_depth = facts.volume / std::accumulate(areas.begin(), areas.end(), 0.0);
  facts.rx0_unsmoothed = bed != nullptr && bed->depths.size() == cells.size()
                             ? slope_factor(cells, deepened(bed->depths, min_depth))
                             : facts.rx0;
  return facts;
}

}  // namespace trama

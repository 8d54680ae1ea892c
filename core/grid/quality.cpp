#include "trama/quality.h"

#include <algorithm>
#include <limits>

#include "base/crossings.h"
#include "base/parallel.h"
#include "grid/cell.h"
#include "grid/combined.h"
#include "grid/rows.h"

namespace trama {
namespace {

/// A cell's four corner areas add up to four times its area, so the boundary gives their mean.
/// A grid without area has every ratio 0.
double inverse_mean_corner_area(const Grid& grid, const Ring& boundary) {
  const double area = std::abs(signed_area(boundary));
  return area > 0 ? static_cast<double>(grid.cell_count()) / area : 0;
}

Quality measure_rows(const Grid& grid, std::size_t begin, std::size_t end, double per_mean_area,
                     double alpha) {
  Quality rows{.min_area_ratio = std::numeric_limits<double>::max(),
               .min_scaled_jacobian = std::numeric_limits<double>::max(),
               .max_size_ratio = 1};
  std::vector<double> areas(grid.ni - 1);
  for (std::size_t i = 0; i < areas.size(); ++i) {
    areas[i] = cell_area(grid, i, begin > 0 ? begin - 1 : 0);
  }
  for (std::size_t j = begin; j < end; ++j) {
    for (std::size_t i = 0; i < areas.size(); ++i) {
      const CellShape cell(grid, i, j);
      const double least = cell.least_corner_area();
      const double ratio = least * per_mean_area;
      rows.non_convex_cells += ratio > alpha ? 0 : 1;
      rows.folded_cells += least > 0 ? 0 : 1;
      rows.min_area_ratio = std::min(rows.min_area_ratio, ratio);

      const double sine = cell.scaled_jacobian();
      rows.mean_scaled_jacobian += sine;
      if (sine < rows.min_scaled_jacobian) {
        rows.min_scaled_jacobian = sine;
        rows.worst_cell = {i, j};
      }
      rows.max_aspect_ratio = std::max(rows.max_aspect_ratio, cell.aspect_ratio());

      const double area = cell_area(grid, i, j);
      rows.max_size_ratio = std::max({rows.max_size_ratio, ratio_of_sizes(area, areas[i]),
                                      ratio_of_sizes(area, i > 0 ? areas[i - 1] : area)});
      areas[i] = area;
    }
  }
  rows.mean_scaled_jacobian /= static_cast<double>((end - begin) * areas.size());
  rows.max_skew = skew_of(rows.min_scaled_jacobian);
  return rows;
}

double largest_neighbour_ratio(const Grid& grid, std::size_t i, std::size_t j) {
  const double area = cell_area(grid, i, j);
  const auto ratio = [&](bool exists, std::size_t other_i, std::size_t other_j) {
    return exists ? ratio_of_sizes(area, cell_area(grid, other_i, other_j)) : 1;
  };
  return std::max({ratio(i > 0, i - 1, j), ratio(i + 2 < grid.ni, i + 1, j), ratio(j > 0, i, j - 1),
                   ratio(j + 2 < grid.nj, i, j + 1)});
}

double cell_value(const Grid& grid, std::size_t i, std::size_t j, Measure measure,
                  double per_mean_area) {
  switch (measure) {
    case Measure::scaled_jacobian:
      return CellShape(grid, i, j).scaled_jacobian();
    case Measure::area_ratio:
      return CellShape(grid, i, j).least_corner_area() * per_mean_area;
    case Measure::aspect_ratio:
      return CellShape(grid, i, j).aspect_ratio();
    case Measure::skew:
      return skew_of(CellShape(grid, i, j).scaled_jacobian());
    case Measure::orthogonality:
      return CellShape(grid, i, j).degrees_from_orthogonal();
    case Measure::size_ratio:
      return largest_neighbour_ratio(grid, i, j);
    case Measure::area:
      break;
  }
  return cell_area(grid, i, j);
}

}  // namespace

Quality combined(const Quality& a, std::size_t a_cells, const Quality& b, std::size_t b_cells) {
  const double b_share = static_cast<double>(b_cells) / static_cast<double>(a_cells + b_cells);
  return {
      .non_convex_cells = a.non_convex_cells + b.non_convex_cells,
      .folded_cells = a.folded_cells + b.folded_cells,
      .min_area_ratio = std::min(a.min_area_ratio, b.min_area_ratio),
      .min_scaled_jacobian = std::min(a.min_scaled_jacobian, b.min_scaled_jacobian),
      .mean_scaled_jacobian = std::lerp(a.mean_scaled_jacobian, b.mean_scaled_jacobian, b_share),
      .max_aspect_ratio = std::max(a.max_aspect_ratio, b.max_aspect_ratio),
      .max_skew = std::max(a.max_skew, b.max_skew),
      .max_size_ratio = std::max(a.max_size_ratio, b.max_size_ratio),
      .worst_cell = b.min_scaled_jacobian < a.min_scaled_jacobian ? b.worst_cell : a.worst_cell,
      .overlap = a.overlap ? a.overlap : b.overlap};
}

Quality measure_quality(const Grid& grid, double alpha) {
  grid.validate();
  const Ring boundary = boundary_ring(grid);
  const double per_mean_area = inverse_mean_corner_area(grid, boundary);
  const std::size_t rows = rows_per_task(grid.ni);
  std::vector<Quality> parts((grid.nj - 2) / rows + 1);
  parallel_for(grid.nj - 1, rows, [&](std::size_t begin, std::size_t end) {
    parts[begin / rows] = measure_rows(grid, begin, end, per_mean_area, alpha);
  });

  Quality quality = parts.front();
  for (std::size_t k = 1; k < parts.size(); ++k) {
    const std::size_t before = k * rows;
    quality = combined(quality, before, parts[k], std::min(rows, grid.nj - 1 - before));
  }
  if (const std::vector<Crossing> crossings = find_crossings(boundary, 1); !crossings.empty()) {
    quality.overlap = crossings.front().point;
  }
  return quality;
}

std::vector<double> cell_values(const Grid& grid, Measure measure) {
  grid.validate();
  const double per_mean_area = inverse_mean_corner_area(grid, boundary_ring(grid));
  std::vector<double> values(grid.cell_count());
  parallel_for(grid.nj - 1, rows_per_task(grid.ni), [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        values[j * (grid.ni - 1) + i] = cell_value(grid, i, j, measure, per_mean_area);
      }
    }
  });
  return values;
}

}  // namespace trama

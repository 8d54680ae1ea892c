#include "io/grid_out/export.h"

#include <algorithm>

#include "io/common/names.h"
#include "io/geo/frame.h"

namespace trama {

std::size_t GridExport::node_count() const {
  std::size_t count = 0;
  for (const Grid& grid : blocks) {
    count += grid.nodes.size();
  }
  return count;
}

bool GridExport::has_mask() const {
  return std::ranges::any_of(blocks, [](const Grid& grid) {
    return std::ranges::any_of(grid.masked, [](std::uint8_t masked) { return masked != 0; });
  });
}

std::string GridExport::unused_name(std::string wanted) const {
  while (std::ranges::any_of(side_names, [&](const auto& name) { return alike(name, wanted); })) {
    wanted += '_';
  }
  return wanted;
}

bool GridExport::is_geographic() const { return !crs.empty() && trama::is_geographic(crs); }

void project(std::span<Point> points, const Frame& frame, const std::string& crs,
             const Progress& progress) {
  // Some tens of milliseconds, so that a stop is prompt.
  constexpr std::size_t at_once = 1 << 16;
  // Longitudes run on from the first point's, so every step starts with the same one.
  std::vector<Point> step;
  const Point anchor = points.empty() ? Point{} : points[0];
  for (std::size_t first = 0; first < points.size(); first += at_once) {
    progress.advance(static_cast<double>(first) / static_cast<double>(points.size()));
    const std::span<Point> part = points.subspan(first, std::min(at_once, points.size() - first));
    step.assign(1, anchor);
    step.insert(step.end(), part.begin(), part.end());
    from_plane(frame, step, crs);
    std::copy(step.begin() + 1, step.end(), part.begin());
  }
}

std::vector<double> coordinates(std::span<const Point> nodes, double Point::*axis) {
  std::vector<double> values(nodes.size());
  std::ranges::transform(nodes, values.begin(), axis);
  return values;
}

std::vector<double> unmasked_values(const Grid& grid, Measure measure) {
  std::vector<double> values = cell_values(grid, measure);
  std::size_t kept = 0;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (grid.masked.empty() || grid.masked[k] == 0) {
      values[kept++] = values[k];
    }
  }
  values.resize(kept);
  return values;
}

MeasuredCells measured_cells(const Grid& grid, const Progress& progress) {
  MeasuredCells cells;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j)) {
        cells.indices.push_back({i, j});
      }
    }
  }
  for (std::size_t m = 0; m < exported_measures.size(); ++m) {
    progress.check();
    cells.values[m] = unmasked_values(grid, exported_measures[m].measure);
  }
  return cells;
}

}  // namespace trama

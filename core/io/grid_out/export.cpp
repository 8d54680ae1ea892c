#include "io/grid_out/export.h"

#include <algorithm>
#include <utility>

#include "grid/topology.h"
#include "io/common/names.h"
#include "io/geo/frame.h"

namespace trama {

std::size_t GridExport::node_count() const { return rim.node_number(blocks.size(), 0); }

std::size_t GridExport::wet_cell_count() const {
  std::size_t count = 0;
  for (const Mesh& mesh : blocks) {
    const Grid& grid = mesh.grid;
    count += grid.masked.empty() ? grid.cell_count()
                                 : static_cast<std::size_t>(std::ranges::count(grid.masked, 0));
  }
  return count;
}

bool GridExport::has_mask() const {
  return std::ranges::any_of(blocks, [](const Mesh& mesh) {
    return std::ranges::any_of(mesh.grid.masked, [](std::uint8_t masked) { return masked != 0; });
  });
}

bool GridExport::has_own_boundaries() const {
  return std::ranges::any_of(blocks, [](const Mesh& mesh) { return !mesh.boundaries.empty(); });
}

std::string GridExport::unused_name(std::string wanted) const {
  const auto has_it = [&](const Rim::Boundary& boundary) { return alike(boundary.name, wanted); };
  while (std::ranges::any_of(rim.boundaries(), has_it)) {
    wanted += '_';
  }
  return wanted;
}

bool GridExport::is_geographic() const { return !crs.empty() && trama::is_geographic(crs); }

std::vector<Point> GridExport::converted(std::vector<Point> points,
                                         const std::string& target) const {
  if (frame.plane.empty() && target == frame.crs) {
    return points;
  }
  // Some tens of milliseconds, so that a stop is prompt.
  constexpr std::size_t at_once = 1 << 16;
  // Longitudes run on from the first point's, so every step starts with the same wet node.
  const Point anchor = rim.first_node();
  std::vector<Point> step;
  for (std::size_t first = 0; first < points.size(); first += at_once) {
    progress.check();
    const std::span<Point> part(&points[first], std::min(at_once, points.size() - first));
    step.assign(1, anchor);
    step.insert(step.end(), part.begin(), part.end());
    from_plane(frame, step, target);
    std::copy(step.begin() + 1, step.end(), part.begin());
  }
  return points;
}

std::vector<Point> GridExport::converted(std::vector<Point> points) const {
  return converted(std::move(points), crs);
}

std::vector<Point> GridExport::nodes(std::size_t block) const {
  const Grid& grid = blocks[block].grid;
  try {
    return converted(grid.nodes);
  } catch (const Error&) {
    // A dry node may lie anywhere, even outside the output's system. A wet one fails again.
    std::vector<Point> points = grid.nodes;
    const Point wet_node = rim.first_node();
    for (std::size_t k = 0; k < points.size(); ++k) {
      points[k] = is_wet(grid, k) ? points[k] : wet_node;
    }
    return converted(std::move(points));
  }
}

std::vector<double> coordinates(std::span<const Point> nodes, double Point::*axis) {
  std::vector<double> values(nodes.size());
  std::ranges::transform(nodes, values.begin(), axis);
  return values;
}

}  // namespace trama

#include "bed/bed_cells.h"

#include <Eigen/Geometry>
#include <algorithm>

#include "base/box.h"
#include "grid/cell.h"
#include "io/raster/pixels.h"
#include "trama/io.h"

namespace trama {
namespace {

/// A map's scale changes slowly, so it is measured in so many tiles each way, and interpolated.
constexpr std::size_t scale_tiles = 32;

/// From WGS 84's longitude and latitude to metres from the Earth's centre.
Eigen::Vector3d on_the_earth(Point degrees) {
  constexpr double equator_radius = 6'378'137;
  constexpr double squared_eccentricity = 6.69437999014e-3;
  const Point angles = degrees * (M_PI / 180);
  const double sine = std::sin(angles.y);
  const double radius = equator_radius / std::sqrt(1 - squared_eccentricity * sine * sine);
  return {radius * std::cos(angles.y) * std::cos(angles.x),
          radius * std::cos(angles.y) * std::sin(angles.x),
          radius * (1 - squared_eccentricity) * sine};
}

}  // namespace

BedCells::BedCells(const Grid& grid) {
  // The number of the cell below each one of this row.
  std::vector<Number> below(grid.ni - 1, none);
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (grid.is_masked(i, j)) {
        below[i] = none;
        continue;
      }
      const auto own = static_cast<Number>(size());
      const Number left = i > 0 ? below[i - 1] : none;
      indices.push_back(j * (grid.ni - 1) + i);
      first_nodes.push_back(j * grid.ni + i);
      centres.push_back(cell_centre(grid, i, j));
      areas.push_back(
          std::max(std::abs(cell_area(grid, i, j)), std::numeric_limits<double>::min()));
      neighbours.push_back({below[i], none, none, left});
      if (below[i] != none) {
        neighbours[below[i]][2] = own;
      }
      if (left != none) {
        neighbours[left][1] = own;
      }
      below[i] = own;
    }
  }
}

std::vector<double> ground_areas(const BedCells& cells, const Frame& frame) {
  std::vector<double> areas = cells.areas;
  if (frame.crs.empty() || areas.empty()) {
    return areas;
  }
  const Box box = bounds(cells.centres).widened(std::sqrt(areas[0]));
  const Point step = box.size() / scale_tiles;
  std::vector<Point> knots;
  for (std::size_t j = 0; j <= scale_tiles; ++j) {
    for (std::size_t i = 0; i <= scale_tiles; ++i) {
      knots.push_back(box.low +
                      Point{static_cast<double>(i) * step.x, static_cast<double>(j) * step.y});
    }
  }
  try {
    from_plane(frame, knots, "EPSG:4326");
  } catch (const Error&) {
    return areas;  // A local system, which has no place on the Earth.
  }
  Pixels scales{{0, 0, scale_tiles, scale_tiles}, 1, scale_tiles, scale_tiles};
  for (std::size_t j = 0; j < scale_tiles; ++j) {
    for (std::size_t i = 0; i < scale_tiles; ++i) {
      const Point* first = &knots[j * (scale_tiles + 1) + i];
      const Eigen::Vector3d rising = on_the_earth(first[scale_tiles + 2]) - on_the_earth(first[0]);
      const Eigen::Vector3d falling = on_the_earth(first[scale_tiles + 1]) - on_the_earth(first[1]);
      scales.values.push_back(
          static_cast<float>(rising.cross(falling).norm() / 2 / step.x / step.y));
    }
  }
  for (std::size_t cell = 0; cell < areas.size(); ++cell) {
    const Point place = cells.centres[cell] - box.low;
    areas[cell] *= scales.between({place.x / step.x, place.y / step.y});
  }
  return areas;
}

}  // namespace trama

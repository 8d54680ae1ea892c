#include "io/grid_out/staggered.h"

#include <array>
#include <cmath>
#include <numbers>

#include "base/parallel.h"
#include "grid/topology.h"

namespace trama {
namespace {

constexpr double wgs84_radius = 6378137;
constexpr double wgs84_flattening = 1 / 298.257223563;
constexpr std::size_t measured_rows_in_task = 8;

// A point in space: from the Earth's centre, or on the plane z = 0.
struct Position {
  Point across{};
  double z = 0;
};

Position on_the_ellipsoid(Point degrees) {
  constexpr double eccentricity_squared = wgs84_flattening * (2 - wgs84_flattening);
  const auto [longitude, latitude] = degrees * (std::numbers::pi / 180);
  const double sine = std::sin(latitude);
  const double radius = wgs84_radius / std::sqrt(1 - eccentricity_squared * sine * sine);
  return {radius * std::cos(latitude) * Point{std::cos(longitude), std::sin(longitude)},
          radius * (1 - eccentricity_squared) * sine};
}

// From the middle of edge ab to that of cd.
Position midline(Position a, Position b, Position c, Position d) {
  return {(c.across - a.across + (d.across - b.across)) / 2, (c.z - a.z + (d.z - b.z)) / 2};
}

double length_in_space(Position vector) { return std::hypot(norm(vector.across), vector.z); }

// Of a vector that is level with the ground at `place`.
double angle_from_east(Position vector, Position place) {
  const Point outwards = place.across / norm(place.across);
  const double inwards = -dot(vector.across, outwards);
  const double northwards = std::copysign(std::hypot(inwards, vector.z),
                                          inwards * place.z + vector.z * norm(place.across));
  return std::atan2(northwards, cross(outwards, vector.across));
}

}  // namespace

std::vector<Point> Stagger::points(const Grid& grid) const {
  std::vector<Point> means;
  means.reserve(grid.cell_count());
  for (std::size_t j = 1; j <= rows(grid); ++j) {
    for (std::size_t i = 1; i <= columns(grid); ++i) {
      const std::size_t left = between_i ? i - 1 : i;
      const std::size_t below = between_j ? j - 1 : j;
      means.push_back(mix(mix(grid.at(left, below), grid.at(i, below), 0.5),
                          mix(grid.at(left, j), grid.at(i, j), 0.5), 0.5));
    }
  }
  return means;
}

std::vector<double> Stagger::water(const Grid& grid) const {
  std::vector<double> flags;
  flags.reserve(grid.cell_count());
  for (std::size_t j = 0; j < rows(grid); ++j) {
    for (std::size_t i = 0; i < columns(grid); ++i) {
      const std::size_t right = between_i ? i : i + 1;
      const std::size_t above = between_j ? j : j + 1;
      const bool land = grid.is_masked(i, j) || grid.is_masked(right, j) ||
                        grid.is_masked(i, above) || grid.is_masked(right, above);
      flags.push_back(land ? 0 : 1);
    }
  }
  return flags;
}

CellMetrics cell_metrics(const Grid& grid, bool geographic, const Progress& progress) {
  const std::vector<double> zeros(grid.cell_count());
  CellMetrics metrics{zeros, zeros, zeros};
  const auto position = [&](std::size_t node) {
    return geographic ? on_the_ellipsoid(grid.nodes[node]) : Position{grid.nodes[node]};
  };
  parallel_for(grid.nj - 1, measured_rows_in_task, [&](std::size_t begin, std::size_t end) {
    progress.check();
    for (std::size_t k = begin * (grid.ni - 1); k < end * (grid.ni - 1); ++k) {
      const auto nodes = cell_nodes(grid, k % (grid.ni - 1), k / (grid.ni - 1));
      const auto [a, b, c, d] = std::array{position(nodes[0]), position(nodes[1]),
                                           position(nodes[2]), position(nodes[3])};
      const Position along_i = midline(a, d, b, c);
      const Position centre{(a.across + b.across + c.across + d.across) / 4,
                            (a.z + b.z + c.z + d.z) / 4};
      metrics.length_i[k] = length_in_space(along_i);
      metrics.length_j[k] = length_in_space(midline(a, b, d, c));
      metrics.angle[k] = geographic ? angle_from_east(along_i, centre)
                                    : std::atan2(along_i.across.y, along_i.across.x);
    }
  });
  return metrics;
}

}  // namespace trama

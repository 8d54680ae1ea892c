#include "bed/surface.h"

#include <algorithm>

#include "base/box.h"
#include "io/geo/frame.h"
#include "io/raster/raster_file.h"
#include "trama/io.h"

namespace trama {
namespace {

/// More would change a cell's mean by little.
constexpr double values_across_a_cell = 4;
/// 100 MB.
constexpr double most_surface_values = 25e6;

/// The nodes of the wet cells, each once, and where each cell's are among them.
struct WetNodes {
  WetNodes(const Grid& grid, const BedCells& cells) {
    std::vector<BedCells::Number> numbers(grid.nodes.size(), BedCells::none);
    for (const std::size_t first : cells.first_nodes) {
      for (const std::size_t node : {first, first + 1, first + grid.ni + 1, first + grid.ni}) {
        if (numbers[node] == BedCells::none) {
          numbers[node] = static_cast<BedCells::Number>(points.size());
          points.push_back(grid.nodes[node]);
        }
        corners.push_back(numbers[node]);
      }
    }
  }

  /// The cells, with `places` for the points.
  [[nodiscard]] std::vector<std::array<Point, 4>> cells_at(std::span<const Point> places) const {
    std::vector<std::array<Point, 4>> cells(corners.size() / 4);
    for (std::size_t k = 0; k < corners.size(); ++k) {
      cells[k / 4][k % 4] = places[corners[k]];
    }
    return cells;
  }

  std::vector<Point> points;
  std::vector<BedCells::Number> corners;
};

/// The width of a small cell, though not of the very smallest.
double small_width(std::vector<double> areas) {
  std::erase_if(areas, [](double area) { return std::isnan(area); });
  if (areas.empty()) {
    return 0;
  }
  const auto small = areas.begin() + std::ssize(areas) / 20;
  std::nth_element(areas.begin(), small, areas.end());
  return std::sqrt(*small);
}

BedSurface raster_surface(const std::filesystem::path& path, const WetNodes& nodes,
                          const Frame& frame, const Progress& progress) {
  RasterFile raster(path);
  raster.assume_crs_near(frame, nodes.points);
  const std::vector<Point> places = raster.places_of(frame, nodes.points);
  BedSurface surface{.cells = nodes.cells_at(places)};
  std::vector<double> areas;
  areas.reserve(surface.cells.size());
  for (const auto& cell : surface.cells) {
    areas.push_back(std::abs(cross(cell[2] - cell[0], cell[3] - cell[1])) / 2);
  }
  const PixelWindow window = raster.window_around(places, 0);
  if (!window.empty()) {
    const double for_cells = std::min(small_width(std::move(areas)) / values_across_a_cell,
                                      static_cast<double>(window.rows()));
    const long step = std::max(static_cast<long>(for_cells), window.step_for(most_surface_values));
    surface.pixels = raster.read(raster.window_around(places, step), step, progress);
  }
  return surface;
}

/// Longitudes and latitudes on the far side of the Earth have no place in the plane.
void keep_near_side(Soundings& soundings, const Frame& frame, Point on_the_water) {
  constexpr double farthest_degrees = 80;
  from_plane(frame, {&on_the_water, 1}, frame.plane.empty() ? "EPSG:4326" : "");
  Soundings near;
  for (std::size_t k = 0; k < soundings.points.size(); ++k) {
    const Point point = soundings.points[k];
    const double east =
        std::remainder(point.x - on_the_water.x, 360) * std::cos(on_the_water.y * M_PI / 180);
    if (std::hypot(east, point.y - on_the_water.y) < farthest_degrees) {
      near.points.push_back(point);
      near.values.push_back(soundings.values[k]);
    }
  }
  if (near.points.empty()) {
    throw Error(
        message("the bed does not cover the water; check that it is of this place, and "
                "that longitude comes first"));
  }
  soundings = std::move(near);
}

void bring_to_plane(Soundings& soundings, const Frame& frame, const BedCells& cells) {
  const bool may_be_degrees = std::ranges::all_of(soundings.points, fits_degrees);
  if (!frame.plane.empty() && !may_be_degrees) {
    throw Error(
        message("the bed does not cover the water: that is in longitude and latitude, and "
                "these rows are not; convert them, or make a raster of them"));
  }
  const bool are_degrees = !frame.crs.empty() && may_be_degrees &&
                           (!frame.plane.empty() || soundings.names_degrees ||
                            !bounds(soundings.points).overlaps(bounds(cells.centres)));
  if (are_degrees && !soundings.points.empty()) {
    keep_near_side(soundings, frame, cells.centres[cells.size() / 2]);
    if (frame.plane.empty()) {
      from_plane({"EPSG:4326"}, soundings.points, frame.crs);
    }
    to_plane(frame, soundings.points);
  }
}

}  // namespace

BedSurface surface_through(Soundings soundings, const Grid& grid, const BedCells& cells) {
  WetNodes nodes(grid, cells);
  const Box box = bounds(nodes.points);
  const Point size = box.high - box.low;
  const double pixel = std::max({small_width(cells.areas) / values_across_a_cell,
                                 std::sqrt(size.x * size.y / most_surface_values),
                                 norm(size) / most_surface_values});
  // A margin of one pixel lets the rim's cells be interpolated like the others.
  for (std::vector<Point>* points : {&nodes.points, &soundings.points}) {
    for (Point& point : *points) {
      point = (point - box.low) / pixel + Point{1, 1};
    }
  }
  const PixelWindow window{0, 0, std::lround(size.x / pixel) + 3, std::lround(size.y / pixel) + 3};
  return {linear_surface(soundings, window), nodes.cells_at(nodes.points)};
}

BedSurface read_surface(const std::filesystem::path& path, const Grid& grid, const BedCells& cells,
                        const Frame& frame, const Progress& progress) {
  if (LocalRasters().recognises(path)) {
    return raster_surface(path, WetNodes(grid, cells), frame, progress);
  }
  Soundings soundings = read_soundings(path);
  progress.check();
  bring_to_plane(soundings, frame, cells);
  return surface_through(std::move(soundings), grid, cells);
}

}  // namespace trama

#include "io/grid_out/cautions.h"

#include <algorithm>
#include <cmath>

#include "grid/cell.h"
#include "grid/topology.h"
#include "io/geo/frame.h"
#include "io/grid_out/system_facts.h"

namespace trama {
namespace {

// Deltares' limit for the cosine between grid lines, and a hair for rounding.
constexpr double model_cosine = 0.02;
constexpr double cosine_slack = 1.005;

void warn_of_skew(const GridExport& job) {
  std::size_t wet = 0;
  std::size_t skewed = 0;
  double worst = 0;
  Point place;
  for (const Mesh& mesh : job.blocks) {
    const Grid& grid = mesh.grid;
    for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        if (grid.is_masked(i, j)) {
          continue;
        }
        const Point rising = grid.at(i + 1, j + 1) - grid.at(i, j);
        const Point falling = grid.at(i + 1, j) - grid.at(i, j + 1);
        const double cosine = std::abs(dot(rising + falling, rising - falling)) /
                              (norm(rising + falling) * norm(rising - falling));
        ++wet;
        skewed += cosine > model_cosine * cosine_slack ? 1 : 0;
        if (cosine > worst) {
          worst = cosine;
          place = cell_centre(grid, i, j);
        }
      }
    }
  }
  if (skewed > 0) {
    job.warnings.push_back(
        message("the model assumes an orthogonal grid, but in %1 of %2 cells the cosine between "
                "the lines is above %3, and reaches %4 at %5; make an orthogonal one "
                "(--layout orthogonal)",
                skewed, wet, model_cosine, std::round(1000 * worst) / 1000, place)
            .at(place));
  }
}

std::string utm_zone_at(Point degrees) {
  constexpr int zone_width = 6;
  constexpr int zones = 60;
  const double from_the_date_line = std::remainder(degrees.x, 360) + 180;
  const int zone = std::min(zones, static_cast<int>(from_the_date_line) / zone_width + 1);
  return "EPSG:" + std::to_string((degrees.y < 0 ? 32700 : 32600) + zone);
}

void warn_of_units(const GridExport& job, FormatRow::Units units) {
  if (units == FormatRow::Units::lengths && job.is_geographic()) {
    const Point middle = job.frame.plane.empty() ? job.rim.first_node() : Point{};
    job.warnings.push_back(
        message("the coordinates are degrees, and solvers that read this format expect lengths; "
                "write metres (--output-crs %1)",
                utm_zone_at(job.converted({middle})[0])));
  } else if (units == FormatRow::Units::metres_or_degrees && metres_in_unit(job.crs) != 1) {
    job.warnings.push_back(
        message("the model expects metres or degrees, and the unit of these coordinates is %1 m; "
                "write degrees (--output-crs EPSG:4326)",
                metres_in_unit(job.crs)));
  }
}

// In a few systems, such as Krovak's, x and y are the other way round.
void warn_of_mirroring(const GridExport& job) {
  if (job.crs.empty()) {
    return;
  }
  const Rim::Edge& edge = job.rim.edges()[0];
  const Grid& grid = job.blocks[edge.block].grid;
  Ring cell;
  for (const std::size_t node : cell_nodes(grid, edge.at.cell.i, edge.at.cell.j)) {
    cell.push_back(grid.nodes[node]);
  }
  if (signed_area(cell) * signed_area(job.converted(cell)) < 0) {
    job.warnings.push_back(
        message("the cells run clockwise in this coordinate system, which a solver may refuse; "
                "choose another with --output-crs"));
  }
}

}  // namespace

void add_cautions(const GridExport& job, const FormatRow& format) {
  if (job.is_geographic() &&
      (format.orthogonal || format.units == FormatRow::Units::metres_or_degrees ||
       format.name == "geojson")) {
    require_degrees(job.crs, format.title);
  }
  warn_of_mirroring(job);
  warn_of_units(job, format.units);
  if (format.orthogonal) {
    warn_of_skew(job);
  }
  // A model that takes one array cannot join it to itself.
  const auto is_joined = [](const Rim::Edge& edge) { return edge.twin.has_value(); };
  if (format.one_block && (format.orthogonal || format.units != FormatRow::Units::any) &&
      std::ranges::any_of(job.rim.edges(), is_joined)) {
    job.warnings.push_back(message("this format has no joints, so the grid's cut is a thin wall"));
  }
}

}  // namespace trama

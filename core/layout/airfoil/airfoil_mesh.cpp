#include "layout/airfoil/airfoil_mesh.h"

#include <optional>
#include <utility>

#include "grid/topology.h"
#include "layout/airfoil/best_grid.h"
#include "layout/airfoil/wall.h"

namespace trama::airfoil {
namespace {

// In chords. Where lines cross over a bay, ever wider bays are closed until none is left.
constexpr double narrowest_bay = 1.0 / 1024;
constexpr double widest_bay = 8;

void join_and_name(Mesh& mesh, std::size_t wake_cells) {
  const std::size_t last_i = mesh.grid.ni - 1;
  const std::size_t last_j = mesh.grid.nj - 1;
  const bool has_wake = wake_cells > 0;
  mesh.layout = has_wake ? Layout::c_grid : Layout::o_grid;
  mesh.joints = {has_wake
                     ? Joint{{{0, 0}, {wake_cells, 0}}, {{last_i, 0}, {last_i - wake_cells, 0}}}
                     : Joint{{{0, 0}, {0, last_j}}, {{last_i, 0}, {last_i, last_j}}}};
  NamedBoundary wall{"wall", NamedBoundary::Kind::wall};
  for (std::size_t i = wake_cells; i + wake_cells < last_i; ++i) {
    wall.edges.push_back({{i, 0}, 0});
  }
  NamedBoundary far_field{"farfield", NamedBoundary::Kind::far_field};
  for (std::size_t side = 1; side < 4; ++side) {
    if (has_wake || side == 2) {
      for (const CellIndex cell : side_cells(mesh.grid, side)) {
        far_field.edges.push_back({cell, side});
      }
    }
  }
  mesh.boundaries = {std::move(wall), std::move(far_field)};
}

Ring traced(const Surface& surface, const std::vector<Station>& stations) {
  Ring ring;
  for (const Station& station : stations) {
    ring.push_back(
        surface[static_cast<std::size_t>(station.place)].point(std::fmod(station.place, 1)));
  }
  return ring;
}

/// Tells where the wall is farthest from the body, if that is far.
void warn_of_straying(const Body& body, const Ring& wall, Warnings& warnings) {
  constexpr double tolerable_straying = 1e-3;
  double farthest = 0;
  Point place;
  for (const Point vertex : body.vertices) {
    const double away = distance(vertex, point_at(wall, nearest_place(wall, vertex)));
    if (away > farthest) {
      farthest = away;
      place = body.in_plane(vertex);
    }
  }
  if (farthest > tolerable_straying) {
    warnings.push_back(message("the wall passes %1 chords from the outline at %2, which has detail "
                               "there that this grid cannot follow",
                               std::ceil(1e4 * farthest) / 1e4, place)
                           .at(place));
  }
}

Mesh mesh_round_body(const Body& body, bool has_wake, const GridOptions& size,
                     const AirfoilOptions& options, const Progress& progress) {
  const Surface surface = surface_of(body);
  const std::vector<Station> stations = stations_of(surface);
  const Plan plan = make_plan(stations, has_wake, size, options);
  Ring wall = wall_nodes(surface, stations, plan.wall_cells);
  std::optional<Grid> grid = best_grid_round(wall, body.stream, plan, progress);
  for (double radius = narrowest_bay; !grid; radius *= 2) {
    if (radius > widest_bay) {
      throw Error(
          message("no grid of this size was found round this outline; use more cells, or a thinner "
                  "first cell"));
    }
    const Body filled = without_bays(body, radius);
    const Surface simpler = surface_of(filled);
    wall = wall_nodes(simpler, stations_of(simpler), plan.wall_cells);
    grid = best_grid_round(wall, filled.stream, plan, progress);
  }
  Mesh mesh{.grid = std::move(*grid), .warnings = body.warnings};
  mesh.misfit = misfit(traced(surface, stations), wall);
  mesh.warnings.insert(mesh.warnings.end(), plan.warnings.begin(), plan.warnings.end());
  warn_of_straying(body, wall, mesh.warnings);
  for (Point& node : mesh.grid.nodes) {
    node = body.in_plane(node);
  }
  join_and_name(mesh, plan.wake_cells);
  return mesh;
}

}  // namespace
}  // namespace trama::airfoil

namespace trama {

Mesh mesh_around(const Outline& outline, Layout layout, const GridOptions& size,
                 const AirfoilOptions& options, const Progress& progress) {
  const airfoil::Body body = airfoil::make_body(outline, progress);
  const bool has_wake = layout == Layout::airfoil ? body.has_sharp_tail : layout == Layout::c_grid;
  Mesh mesh = airfoil::mesh_round_body(body, has_wake, size, options, progress);
  if (!outline.islands.empty()) {
    mesh.warnings.push_back(
        message("the grid lies outside the outline, so the islands inside it play no part"));
  }
  return mesh;
}

}  // namespace trama

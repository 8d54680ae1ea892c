#include "project/lattices.h"

#include "contour/cover.h"
#include "contour/open_edges.h"
#include "grid/topology.h"
#include "layout/lattice/lattice.h"
#include "layout/lattice/smoothed_water.h"
#include "layout/orthogonal/orthogonal.h"

namespace trama {
namespace {

CellSizes sizes_for(const Project& project, const Water& water) {
  std::vector<Refinement> refinements = project.layout.refinements;
  for (Refinement& one : refinements) {
    to_plane(project.outline.frame, {&one.centre, 1});
  }
  CellSizes sizes = cell_sizes(water, project.grid.cells > 0 ? project.grid.cells : usual_cells,
                               project.layout.cell_size, std::move(refinements));
  if (project.layout.cell_size > 0) {
    if (!(sizes.cells <= static_cast<double>(most_nodes))) {
      throw UsageError(
          message("cells of %1 would number %2, and the limit is %3; give a larger "
                  "--cell-size, in the input's unit or in metres for degrees",
                  project.layout.cell_size, std::round(sizes.cells), most_nodes));
    }
    if (sizes.cells < 1) {
      throw UsageError(
          message("a cell of %1 is larger than the whole water, whose area is %2; give a "
                  "smaller --cell-size, in the input's unit or in metres for degrees",
                  project.layout.cell_size, water.area()));
    }
    const GridOptions as_many{.cells = static_cast<std::size_t>(sizes.cells)};
    as_many.validate();
  }
  return sizes;
}

}  // namespace

Contour contour_of(const Project& project, const Progress& progress) {
  if (is_lattice(chosen_layout(project)) && !project.contour.corners) {
    ContourOptions options = project.contour;
    const double quarter = static_cast<double>(project.outline.shore.size()) / 4;
    const auto place = [&](int k) { return quarter < 2 ? k * quarter : std::floor(k * quarter); };
    options.corners = {0, place(1), place(2), place(3)};
    try {
      return make_contour(project.outline, options, progress);
    } catch (const Error&) {
      // Repairs may have merged two of them. Any other fault is met again below.
    }
  }
  return make_contour(project.outline, project.contour, progress);
}

std::pair<Mesh, Water> mesh_lattice(const Project& project, Layout layout, const Contour& contour,
                                    const Progress& progress) {
  Mesh mesh{.layout = layout};
  Water water{water_rings(contour.vertices, contour.islands)};
  // Islands that overlap may add up to more than the water.
  if (!(water.area() > 0)) {
    water.rings.resize(1);
  }
  water = smoothed_water(contour,
                         keeping_open_edges(project.spline, contour, project.outline.open_edges),
                         sizes_for(project, water).size, mesh.warnings, progress);
  const CellSizes sizes = sizes_for(project, water);
  std::optional<Grid> grid;
  if (layout == Layout::lattice) {
    grid = fitted_lattice(water, sizes, progress.part(0, 0.9), &mesh.warnings);
    if (!grid) {
      mesh.warnings.push_back(
          message("the water's arms do not fit side by side in one array, so the rim follows the "
                  "shore in steps; more cells may cure that"));
    }
  }
  mesh.grid = grid ? std::move(*grid)
                   : orthogonal::lay_out(water, sizes,
                                         progress.part(layout == Layout::lattice ? 0.9 : 0, 1),
                                         project.outline.open_edges);
  mesh.boundaries = shore_and_islands(mesh.grid);
  return {std::move(mesh), std::move(water)};
}

}  // namespace trama

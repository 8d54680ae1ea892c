#include <utility>

#include "contour/cover.h"
#include "grid/banks.h"
#include "grid/topology.h"
#include "layout/orthogonal/orthogonal.h"
#include "project/bodies.h"
#include "trama/project.h"

namespace trama {

void Pipeline::run_tfi(const Progress& progress, const StepObserver& observer) {
  validate_options(*project_);
  const Layout layout = chosen_layout(*project_);
  if (layout == Layout::single) {
    tfi_ = assess(interpolate(progress), Stage::tfi);
  } else {
    tfi_ = assess(lay_out(layout, progress, observer), Stage::optimized);
  }
}

Mesh Pipeline::interpolate(const Progress& progress) {
  if (project_->imported_grid) {
    return {.grid = *project_->imported_grid, .joints = project_->imported_joints};
  }
  GridOptions options = project_->grid;
  if (options.cells > 0) {
    if (!size_for_cells_) {
      size_for_cells_ = size_for_cells(*arc_length_, options.cells);
    }
    options = {.ni = size_for_cells_->ni, .nj = size_for_cells_->nj, .laws = options.laws};
  }
  progress.check();
  Boundary boundary = place_nodes(*arc_length_, options);
  if (project_->layout.join_cuts) {
    pair_banks(boundary, *arc_length_);
  }
  Grid grid = transfinite(boundary);
  progress.check();
  return {.grid = std::move(grid)};
}

Mesh Pipeline::lay_out(Layout layout, const Progress& progress,
                       [[maybe_unused]] const StepObserver& observer) {
  switch (layout) {
    case Layout::single:
      return interpolate(progress);
    case Layout::automatic:
    case Layout::lattice:
      break;

    case Layout::orthogonal: {
      const Water water{water_rings(contour_->vertices, contour_->islands)};
      std::vector<Refinement> refinements = project_->layout.refinements;
      for (Refinement& one : refinements) {
        to_plane(project_->outline.frame, {&one.centre, 1});
      }
      const std::size_t cells = project_->grid.cells > 0 ? project_->grid.cells : 5000;
      Mesh mesh{.layout = layout};
      mesh.grid = orthogonal::lay_out(
          water, cell_sizes(water, cells, project_->layout.cell_size, refinements), progress);
      mesh.boundaries = shore_and_islands(mesh.grid);
      return mesh;
    }

    case Layout::c_grid:
    case Layout::o_grid:
    case Layout::airfoil:
      return mesh_body(*project_, layout, arc_length_.get(), progress);
  }
  throw UsageError(message("this layout is not built yet"));
}

void Pipeline::run_optimizer(const Progress& progress, const StepObserver& observer) {
  const OptimizeOptions& options = project_->optimize;
  if (!relaxed_ && chosen_layout(*project_) != Layout::single) {
    relaxed_ = tfi_;
  } else if (!relaxed_) {
    Grid grid = options.functional == Functional::off ? tfi_->grid
                : project_->imported_grid
                    ? optimize(tfi_->grid, options, progress, observer)
                    : optimize(tfi_->grid, *arc_length_, options, progress, observer);
    relaxed_ = assess({.grid = std::move(grid), .joints = tfi_->joints}, Stage::optimized);
  }
  optimized_ = finish(relaxed_, progress);
}

}  // namespace trama

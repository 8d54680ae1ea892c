#include <utility>

#include "grid/banks.h"
#include "project/bodies.h"
#include "project/lattices.h"
#include "project/layout_options.h"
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

Mesh Pipeline::lay_out(Layout layout, const Progress& progress, const StepObserver& observer) {
  switch (layout) {
    case Layout::single:
      return interpolate(progress);
    case Layout::automatic:
      break;
    case Layout::lattice:
    case Layout::orthogonal: {
      auto [mesh, water] = mesh_lattice(*project_, layout, *contour_, progress);
      water_ = std::make_shared<const Water>(std::move(water));
      return std::move(mesh);
    }
    case Layout::c_grid:
    case Layout::o_grid:
    case Layout::airfoil:
      return mesh_body(*project_, layout, arc_length_.get(), progress);
  }
  Project one_block = *project_;
  one_block.layout.kind = Layout::single;
  one_block.airfoil = {};
  one_block.marks = {};
  one_block.bed = {};
  one_block.kept_bed = nullptr;
  const bool has_size = one_block.grid.cells > 0 || one_block.grid.ni != GridOptions{}.ni ||
                        one_block.grid.nj != GridOptions{}.nj;
  one_block.grid.cells = has_size ? one_block.grid.cells : usual_cells;
  Pipeline trial(std::move(one_block));
  trial.contour_ = contour_;
  trial.spline_ = spline_;
  trial.arc_length_ = arc_length_;
  trial.run(Stage::optimized, progress.part(0, 0.4), observer);
  const Mesh& block = *trial.relaxed_;
  if (block.verdict == Verdict::good || needs_one_block(*project_)) {
    return {.grid = block.grid};
  }
  return lay_out(Layout::lattice, progress.part(0.4, 1), observer);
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

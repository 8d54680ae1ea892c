#include <utility>

#include "grid/sides.h"
#include "project/advice.h"
#include "trama/project.h"

namespace trama {

std::shared_ptr<const Mesh> Pipeline::assess(Mesh mesh, Stage stage) {
  const Project& project = *project_;
  mesh.quality = measure_quality(mesh.grid, project.optimize.alpha);
  const Ring boundary = boundary_ring(mesh.grid);
  if (project.imported_grid) {
    mesh.misfit = boundary == project.outline.shore ? 0 : misfit(project.outline.shore, boundary);
  } else {
    if (project.spline.offset != 0 && !offset_shore_) {
      offset_shore_ = std::make_shared<const Ring>(trace_shore(*arc_length_).ring);
    }
    mesh.misfit = misfit(offset_shore_ ? *offset_shore_ : contour_->vertices, boundary);
    if (mesh.misfit > tolerable_misfit && !curve_misfit_ && !offset_shore_) {
      curve_misfit_ = misfit(contour_->vertices, trace_shore(*arc_length_).ring);
    }
    if (mesh.layout == Layout::single) {
      mask_islands(mesh.grid, contour_->islands);
    }
  }
  const Warnings advice = advise(mesh, project, stage, curve_misfit_.value_or(0));
  mesh.warnings.insert(mesh.warnings.end(), advice.begin(), advice.end());
  return std::make_shared<const Mesh>(std::move(mesh));
}

}  // namespace trama

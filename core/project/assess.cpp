#include <utility>

#include "contour/cover.h"
#include "grid/measures.h"
#include "grid/sides.h"
#include "project/advice.h"
#include "trama/project.h"

namespace trama {
namespace {

/// The air is whatever lies between a grid's far field and the `body`.
std::vector<Ring> air_rings(const Grid& grid, const Ring& body) {
  Ring far_field = boundary_ring(grid);
  far_field.erase(far_field.begin() + 1,
                  far_field.begin() + static_cast<std::ptrdiff_t>(grid.ni - 1));
  return water_rings(std::move(far_field), {&body, 1});
}

}  // namespace

std::shared_ptr<const Mesh> Pipeline::assess(Mesh mesh, Stage stage) {
  const Project& project = *project_;
  mesh.validate();
  const bool is_round_a_body = mesh.layout == Layout::c_grid || mesh.layout == Layout::o_grid;
  std::vector<Ring> water;
  if (project.imported_grid) {
    water = WetRim(*project.imported_grid).rings;
  } else {
    if (project.spline.offset != 0 && !offset_shore_) {
      offset_shore_ = std::make_shared<const Ring>(trace_shore(*arc_length_).ring);
    }
    const Ring& shore = offset_shore_ ? *offset_shore_ : contour_->vertices;
    water = is_round_a_body ? air_rings(mesh.grid, shore) : water_rings(shore, contour_->islands);
    if (mesh.layout == Layout::single && mesh.grid.masked.empty()) {
      mask_islands(mesh.grid, contour_->islands);
    }
  }
  // An orthogonal grid keeps tighter limits of its own, which only a refinement widens.
  const bool any_stretching =
      project.imported_grid || is_round_a_body || mesh.layout == Layout::orthogonal;
  // The arms of a masked grid from a file were drawn one by one, and its solver never compares
  // them.
  const bool allows_grazes = project.imported_grid && !project.imported_grid->masked.empty();
  const std::vector<Shortcoming> shortcomings =
      judge(mesh, water, {project.optimize.alpha, any_stretching, allows_grazes});
  if (mesh.misfit > verdict_limits::misfit && arc_length_ && !curve_misfit_ && !offset_shore_) {
    curve_misfit_ = misfit(contour_->vertices, trace_shore(*arc_length_).ring);
  }
  const Warnings advice = advise(mesh, shortcomings, project, stage, curve_misfit_.value_or(0));
  mesh.warnings.insert(mesh.warnings.end(), advice.begin(), advice.end());
  return std::make_shared<const Mesh>(std::move(mesh));
}

}  // namespace trama

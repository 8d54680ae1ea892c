#include <utility>

#include "contour/cover.h"
#include "grid/measures.h"
#include "grid/sides.h"
#include "project/advice.h"
#include "project/bodies.h"
#include "project/lattices.h"
#include "trama/project.h"

namespace trama {

std::shared_ptr<const Mesh> Pipeline::assess(Mesh mesh, Stage stage) {
  const Project& project = *project_;
  join_cuts(mesh, project);
  mesh.validate();
  const bool is_round_a_body = mesh.layout == Layout::c_grid || mesh.layout == Layout::o_grid;
  std::vector<Ring> water;
  if (project.imported_grid) {
    water = WetRim(*project.imported_grid).rings;
  } else if (is_round_a_body) {
    water = WetRim(mesh.grid).rings;
  } else if (is_lattice(mesh.layout) && project.spline.offset != 0) {
    water = water_ ? water_->rings : WetRim(mesh.grid).rings;
  } else {
    if (project.spline.offset != 0 && !offset_shore_) {
      offset_shore_ = std::make_shared<const Ring>(trace_shore(*arc_length_).ring);
    }
    const Ring& shore = offset_shore_ ? *offset_shore_ : contour_->vertices;
    water = water_rings(shore, contour_->islands);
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
  const double wall_misfit = mesh.misfit;
  const std::vector<Shortcoming> shortcomings =
      judge(mesh, water, {project.optimize.alpha, any_stretching, allows_grazes});
  if (is_round_a_body) {
    // Beside the air any body is nothing, so its layout measures the wall against it, and warns.
    mesh.misfit = wall_misfit;
    if (wall_misfit > verdict_limits::misfit && mesh.verdict == Verdict::good) {
      mesh.verdict = Verdict::poor;
    }
  } else if (mesh.misfit > verdict_limits::misfit && arc_length_ && !curve_misfit_ &&
             !offset_shore_) {
    curve_misfit_ = misfit(contour_->vertices, trace_shore(*arc_length_).ring);
  }
  const Warnings advice = advise(mesh, shortcomings, project, stage, curve_misfit_.value_or(0));
  mesh.warnings.insert(mesh.warnings.end(), advice.begin(), advice.end());
  return std::make_shared<const Mesh>(std::move(mesh));
}

}  // namespace trama

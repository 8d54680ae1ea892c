#include "project/bodies.h"

#include <algorithm>

#include "grid/cuts.h"
#include "grid/sides.h"
#include "layout/airfoil/airfoil_mesh.h"

namespace trama {

bool goes_round_the_outline(const Project& project) {
  return goes_round_a_body(chosen_layout(project)) && project.spline == SplineOptions{} &&
         project.contour.simplify == 0;
}

Mesh mesh_body(const Project& project, Layout layout, const ArcLength* shore,
               const Progress& progress) {
  Outline body = project.outline;
  if (shore != nullptr && !goes_round_the_outline(project)) {
    body = {.shore = trace_shore(*shore).ring, .islands = project.outline.islands};
  }
  return mesh_around(body, layout, project.grid, project.airfoil, progress);
}

void join_cuts(Mesh& mesh, const Project& project) {
  if (!project.layout.join_cuts) {
    return;
  }
  const auto is_a_cut = [](const Joint& joint) { return !joint.other_block; };
  if (std::ranges::none_of(mesh.joints, is_a_cut)) {
    const std::vector<Joint> cuts = find_cuts(mesh.grid);
    mesh.joints.insert(mesh.joints.end(), cuts.begin(), cuts.end());
    if (cuts.empty()) {
      mesh.warnings.push_back(
          message("there is no cut to join: nowhere does the boundary run back along itself, node "
                  "on node"));
    }
  }
  close_cuts(mesh.grid, mesh.joints);
}

}  // namespace trama

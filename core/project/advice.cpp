#include "project/advice.h"

#include <algorithm>
#include <cmath>

#include "grid/cell.h"

namespace trama {
namespace {

/// The cell to look at. Where none is folded that is the smallest, however square it is.
CellIndex troubled_cell(const Mesh& mesh) {
  if (mesh.quality.folded_cells > 0) {
    return mesh.quality.worst_cell;
  }
  const std::vector<double> ratios = cell_values(mesh.grid, Measure::area_ratio);
  const auto k =
      static_cast<std::size_t>(std::min_element(ratios.begin(), ratios.end()) - ratios.begin());
  return {k % (mesh.grid.ni - 1), k / (mesh.grid.ni - 1)};
}

void describe_trouble(const Mesh& mesh, double alpha, Warnings& warnings) {
  const Quality& quality = mesh.quality;
  if (quality.non_convex_cells > 0) {
    const CellIndex cell = troubled_cell(mesh);
    const Point centre = cell_centre(mesh.grid, cell.i, cell.j);
    const Message trouble =
        quality.folded_cells > 0
            ? message(
                  "the grid is not convex in %1 of its %2 cells; the worst is cell (%3, %4), "
                  "at %5",
                  quality.non_convex_cells, mesh.grid.cell_count(), cell.i, cell.j, centre)
            : message(
                  "the grid does not count as convex: no cell is folded, but in %1 of them a "
                  "corner's area ratio is at most Alpha Convexity, %2; the smallest is cell "
                  "(%3, %4), at %5; lower --alpha if you want cells this small",
                  quality.non_convex_cells, alpha, cell.i, cell.j, centre);
    warnings.push_back(trouble.at(centre));
  }
  if (quality.overlap) {
    warnings.push_back(
        message("the grid overlaps itself at %1, where its boundary crosses", *quality.overlap)
            .at(*quality.overlap));
  }
}

bool has_a_law(const Project& project) {
  return !project.imported_grid &&
         std::any_of(project.grid.laws.begin(), project.grid.laws.end(),
                     [](const Law& law) { return law.kind != Law::Kind::automatic; });
}

/// One sentence for each choice of the user's that ties the optimiser's hands.
Warnings freedoms(const Project& project) {
  Warnings hints;
  if (!project.imported_grid && project.contour.corners) {
    hints.push_back(message("try other corners, or let Trama choose them (--corners auto)"));
  }
  if (has_a_law(project)) {
    hints.push_back(
        message("nodes of a side with a law cannot move; try a milder law, or none "
                "(--side all=auto)"));
  }
  if (project.optimize.boundary == BoundaryMotion::fixed) {
    hints.push_back(message("try letting the boundary nodes slide (--boundary slide)"));
  }
  return hints;
}

Warnings remedies(const Project& project, Stage stage) {
  if (stage == Stage::tfi) {
    return {message("optimizing the grid may make it convex")};
  }
  if (project.optimize.functional == Functional::off) {
    return {message("optimization is off; turn it on to untangle the grid (--optimize auto)")};
  }
  Warnings hints = freedoms(project);
  if (hints.empty() && project.imported_grid) {
    hints.push_back(
        message("this boundary may allow no convex grid; mesh the region's outline "
                "instead, so that Trama can choose the corners"));
  } else if (hints.empty()) {
    hints.push_back(
        message("try more cells (--cells), a simpler contour (--simplify) or corners "
                "of your own (--corners)"));
  }
  return hints;
}

double in_percent(double fraction) { return std::ceil(1000 * fraction) / 10; }

Message misfit_warning(const Mesh& mesh, const Project& project, double curve_misfit) {
  const double percent = in_percent(mesh.misfit);
  if (project.imported_grid) {
    return message(
        "the misfit is %1% of the region's area; keep the boundary nodes in place to "
        "avoid it (--boundary fixed)",
        percent);
  }
  if (curve_misfit > mesh.misfit / 2) {
    return message(
        "the misfit is %1% of the region's area, and smoothing alone changes %2%; "
        "smooth less (--tension) or not at all (--smooth none)",
        percent, in_percent(curve_misfit));
  }
  // Twice as fine each way, which about quarters the area between chords and shore.
  return message(
      "the misfit is %1% of the region's area; more cells, in the proportions that suit "
      "the region, would follow the shore better (--cells %2)",
      percent, std::min(4 * mesh.grid.cell_count(), most_nodes));
}

}  // namespace

Warnings advise(const Mesh& mesh, const Project& project, Stage stage, double curve_misfit) {
  Warnings warnings;
  if (!mesh.quality.convex()) {
    describe_trouble(mesh, project.optimize.alpha, warnings);
    if (mesh.quality.folded_cells > 0 || mesh.quality.overlap) {
      const Warnings hints = remedies(project, stage);
      warnings.insert(warnings.end(), hints.begin(), hints.end());
    }
  }
  if (mesh.misfit > tolerable_misfit) {
    warnings.push_back(misfit_warning(mesh, project, curve_misfit));
  }
  return warnings;
}

}  // namespace trama

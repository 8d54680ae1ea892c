#include "project/advice.h"

#include <algorithm>
#include <cmath>

#include "base/number_text.h"
#include "grid/cell.h"
#include "grid/measures.h"

namespace trama {
namespace {

/// The cell to look at. Where none is folded that is the smallest, however square it is.
CellIndex troubled_cell(const Mesh& mesh, double alpha) {
  if (mesh.quality.folded_cells > 0) {
    return mesh.quality.worst_cell;
  }
  return std::ranges::min(find_non_convex_cells(mesh.grid, alpha), {}, [&](CellIndex cell) {
    return CellShape(mesh.grid, cell.i, cell.j).least_corner_area();
  });
}

void describe_trouble(const Mesh& mesh, double alpha, Warnings& warnings) {
  const Quality& quality = mesh.quality;
  if (quality.non_convex_cells > 0) {
    const CellIndex cell = troubled_cell(mesh, alpha);
    const Point centre = cell_centre(mesh.grid, cell.i, cell.j);
    const Message trouble =
        quality.folded_cells > 0
            ? message(
                  "the grid is not convex in %1 of its %2 cells; the worst is cell (%3, %4), "
                  "at %5",
                  quality.non_convex_cells, quality.wet_cells, cell.i, cell.j, centre)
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

/// Twice as fine each way, which about quarters the area between chords and shore.
std::string finer_cells(const Mesh& mesh, const Project& project) {
  return project.layout.cell_size != 0
             ? "--cell-size " + exact_text(project.layout.cell_size / 2)
             : "--cells " + std::to_string(std::min(4 * mesh.quality.wet_cells, most_nodes));
}

/// The options that are most likely to bring a grid of Trama's own within a limit.
std::string better_options(const Mesh& mesh, const Project& project) {
  // No number of cells opens an O-grid's corners at a sharp tail.
  const CellIndex worst = mesh.quality.worst_cell;
  if (mesh.layout == Layout::o_grid && (worst.i == 0 || worst.i + 2 == mesh.grid.ni)) {
    return "--layout c-grid";
  }
  return mesh.layout == Layout::single ? "--layout lattice" : finer_cells(mesh, project);
}

Warnings untangling_hints(const Mesh& mesh, const Project& project, Stage stage) {
  if (mesh.layout != Layout::single) {
    return {message("smaller cells may untangle the grid; try %1", finer_cells(mesh, project))};
  }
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
        message("try more cells (--cells), a simpler contour (--simplify), corners of your own "
                "(--corners) or a grid that turns more corners (--layout lattice)"));
  }
  return hints;
}

// These are rounded away from the limit, as `in_percent` is.
double in_tenths(double ratio) { return std::ceil(10 * ratio) / 10; }
double sine_in_thousandths(double sine) { return std::floor(1000 * sine) / 1000; }

Message misfit_warning(const Mesh& mesh, Point place, const Project& project, double curve_misfit) {
  const double percent = in_percent(mesh.misfit);
  if (curve_misfit > mesh.misfit / 2) {
    return message(
        "the misfit is %1% of the region's area, most of all near %2, and smoothing alone changes "
        "%3%; smooth less (--tension) or not at all (--smooth none)",
        percent, place, in_percent(curve_misfit));
  }
  if (mesh.layout == Layout::single) {
    return message(
        "the misfit is %1% of the region's area, most of all near %2; a grid that turns more "
        "corners (--layout lattice) or more cells (%3) would follow the shore better",
        percent, place, finer_cells(mesh, project));
  }
  return message(
      "the misfit is %1% of the region's area, most of all near %2; smaller cells (%3) would "
      "follow the shore better",
      percent, place, finer_cells(mesh, project));
}

/// Only the mask and the nodes of a grid from a file can be changed, not its layout.
Message warning_for_a_given_grid(const Shortcoming& found, Stage stage) {
  if (found.limit == Shortcoming::Limit::pieces) {
    return message(
        "the wet cells are %1 pieces that share no edge, and one is cut off at %2; change the "
        "mask, or mesh the water's outline with --layout lattice",
        static_cast<std::size_t>(found.worst), found.place);
  }
  if (found.limit == Shortcoming::Limit::graze) {
    return message(
        "two parts of the grid overlap at %1, by less than half a cell; move them apart, or mesh "
        "the water's outline with --layout lattice",
        found.place);
  }
  if (found.limit != Shortcoming::Limit::worst_corner) {
    return message(
        "the wet cells have left the given grid's outline, most of all near %1; keep the boundary "
        "nodes in place to avoid it (--boundary fixed)",
        found.place);
  }
  const double sine = sine_in_thousandths(found.worst);
  if (stage == Stage::tfi) {
    return message(
        "the worst angle has a sine of %1, below %2, at %3; optimizing the grid may improve it",
        sine, verdict_limits::worst_corner, found.place);
  }
  return message(
      "the worst angle has a sine of %1, below %2, at %3; to get a better one, mesh the water's "
      "outline with --layout lattice",
      sine, verdict_limits::worst_corner, found.place);
}

Message warning_for(const Shortcoming& found, const Mesh& mesh, const Project& project,
                    double curve_misfit) {
  const std::string remedy = better_options(mesh, project);
  switch (found.limit) {
    case Shortcoming::Limit::misfit:
      return misfit_warning(mesh, found.place, project, curve_misfit);
    case Shortcoming::Limit::cells_on_land:
      return message("%1 wet cells, or %2%, lie on land, most thickly near %3; try %4",
                     mesh.cells_on_land, in_percent(found.share), found.place, remedy);
    case Shortcoming::Limit::pieces:
      return message(
          "the wet cells are %1 pieces that share no edge, and one is cut off at %2; try %3",
          mesh.quality.pieces, found.place, remedy);
    case Shortcoming::Limit::worst_corner:
      return message("the worst angle has a sine of %1, below %2, at %3; try %4",
                     sine_in_thousandths(found.worst), verdict_limits::worst_corner, found.place,
                     remedy);
    case Shortcoming::Limit::aspect_ratio:
      return message(
          "%1% of the cells are over %2 times longer than wide, and up to %3 times at %4; try %5",
          in_percent(found.share), verdict_limits::aspect_ratio, in_tenths(found.worst),
          found.place, remedy);
    case Shortcoming::Limit::graze:
      return warning_for_a_given_grid(found, Stage::optimized);
    case Shortcoming::Limit::growth:
      break;
  }
  return message(
      "in %1% of the pairs of neighbours one cell is over %2 times as wide as the other, and up "
      "to %3 times at %4; try %5",
      in_percent(found.share), verdict_limits::growth, in_tenths(found.worst), found.place, remedy);
}

}  // namespace

Warnings advise(const Mesh& mesh, std::span<const Shortcoming> shortcomings, const Project& project,
                Stage stage, double curve_misfit) {
  if (mesh.quality.wet_cells == 0) {
    return {message("no cell is wet, as every centre is on an island or masked")};
  }
  Warnings warnings;
  if (project.outline.is_airfoil && mesh.layout == Layout::single) {
    warnings.push_back(
        message("this grid fills the inside of an airfoil; for the flow, put one round it "
                "(--layout airfoil)"));
  }
  if (!mesh.quality.convex()) {
    describe_trouble(mesh, project.optimize.alpha, warnings);
    if (mesh.quality.folded_cells > 0 || mesh.quality.overlap) {
      const Warnings hints = untangling_hints(mesh, project, stage);
      warnings.insert(warnings.end(), hints.begin(), hints.end());
    }
  }
  for (const Shortcoming& found : shortcomings) {
    // Folded cells lie anywhere, and mending them comes first.
    if (mesh.quality.folded_cells == 0 || found.limit != Shortcoming::Limit::cells_on_land) {
      warnings.push_back((project.imported_grid ? warning_for_a_given_grid(found, stage)
                                                : warning_for(found, mesh, project, curve_misfit))
                             .at(found.place));
    }
  }
  return warnings;
}

}  // namespace trama

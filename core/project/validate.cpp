#include <algorithm>
#include <cmath>

#include "project/layout_options.h"

namespace trama {
namespace {

// Beyond this one lattice cannot shrink its cells without shearing them.
constexpr double most_refinement = 4;

void require_positive(std::string_view option, double value) {
  if (!(value > 0 && std::isfinite(value))) {
    throw UsageError(message("--%1 must be above 0, not %2", option, value));
  }
}

void validate_for_layout(const Project& project) {
  const Layout layout = chosen_layout(project);
  const bool is_free = layout == Layout::automatic;
  const bool is_lattice = layout == Layout::lattice || layout == Layout::orthogonal;
  const bool is_single = layout == Layout::single;
  const bool is_body = !is_free && !is_lattice && !is_single;
  const auto require = [&](bool honoured, std::string_view option, bool is_given, Layout able) {
    if (is_given && !honoured && !is_free) {
      throw UsageError(message("--layout %1 cannot honour --%2; leave it out, or use --layout %3",
                               layout_name(layout), option, layout_name(able)));
    }
  };
  const GridOptions grid;
  const OptimizeOptions optimize;
  const AirfoilOptions airfoil;
  require(is_lattice, "cell-size", project.layout.cell_size != 0, Layout::lattice);
  require(is_lattice, "refine", !project.layout.refinements.empty(), Layout::lattice);
  require(is_single, "side", project.grid.laws != grid.laws, Layout::single);
  require(is_single, "corners", project.contour.corners.has_value(), Layout::single);
  require(is_single, "optimize", project.optimize.functional != optimize.functional,
          Layout::single);
  require(is_single, "boundary", project.optimize.boundary != optimize.boundary, Layout::single);
  require(!is_lattice, "join-cuts", project.layout.join_cuts, Layout::single);
  require(!is_lattice, "size",
          project.grid.cells == 0 && (project.grid.ni != grid.ni || project.grid.nj != grid.nj),
          Layout::single);
  require(is_body, "reynolds", project.airfoil.reynolds != airfoil.reynolds, Layout::airfoil);
  require(is_body, "y-plus", project.airfoil.y_plus != airfoil.y_plus, Layout::airfoil);
  require(is_body, "first-cell", project.airfoil.first_cell != 0, Layout::airfoil);
  require(is_body, "far-field", project.airfoil.far_field != airfoil.far_field, Layout::airfoil);
}

void validate_stretches(const Project& project) {
  const std::array taken{"", "shore", "islands", "wall", "farfield"};
  for (const ShoreStretch& stretch : project.marks.stretches) {
    if (std::ranges::count(taken, stretch.name) > 0 ||
        std::ranges::count(project.output.side_names, stretch.name) > 0) {
      throw UsageError(
          message("a stretch cannot be called \"%1\"; give it a name that no side and no "
                  "closed boundary has",
                  stretch.name));
    }
  }
}

}  // namespace

void LayoutOptions::validate() const {
  if (cell_size != 0) {
    require_positive("cell-size", cell_size);
  }
  for (const Refinement& one : refinements) {
    if (!(one.radius > 0 && std::isfinite(one.radius + one.centre.x + one.centre.y) &&
          one.factor >= 1 && one.factor <= most_refinement)) {
      throw UsageError(
          message("--refine needs a radius above 0 and a factor from 1 to %1, not %2 "
                  "and %3",
                  most_refinement, one.radius, one.factor));
    }
  }
}

void AirfoilOptions::validate() const {
  require_positive("reynolds", reynolds);
  require_positive("y-plus", y_plus);
  require_positive("far-field", far_field);
  if (first_cell != 0) {
    require_positive("first-cell", first_cell);
  }
}

void BedOptions::validate() const {
  if (!heights.empty() && !depths.empty()) {
    throw UsageError(message("--bed and --depth both give the bed; give only one"));
  }
  require_positive("min-depth", min_depth);
  if (rx0 && !(*rx0 > 0 && *rx0 <= 1)) {
    throw UsageError(message("--rx0 must be above 0 and at most 1, not %1", *rx0));
  }
}

Layout chosen_layout(const Project& project) {
  if (project.imported_grid) {
    return Layout::single;
  }
  if (project.layout.kind == Layout::automatic && project.outline.is_airfoil) {
    return Layout::airfoil;
  }
  const bool needs_lattice =
      project.layout.cell_size != 0 || !project.layout.refinements.empty() || project.output.blocks;
  if (project.layout.kind == Layout::automatic && needs_lattice) {
    return Layout::lattice;
  }
  return project.layout.kind.value_or(needs_lattice ? Layout::lattice : Layout::single);
}

bool needs_one_block(const Project& project) {
  const GridOptions& grid = project.grid;
  return grid.laws != GridOptions{}.laws || project.contour.corners || project.layout.join_cuts ||
         project.optimize != OptimizeOptions{.alpha = project.optimize.alpha} ||
         (grid.cells == 0 && (grid.ni != GridOptions{}.ni || grid.nj != GridOptions{}.nj));
}

void validate_options(const Project& project) {
  project.spline.validate();
  project.grid.validate();
  project.optimize.validate();
  project.layout.validate();
  project.airfoil.validate();
  project.bed.validate();
  validate_stretches(project);
  validate_for_layout(project);
}

}  // namespace trama

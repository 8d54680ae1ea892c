#include "edit/layouts.h"

#include <algorithm>
#include <cmath>

namespace trama::edit {
namespace {

void take_block_options(Project& project, const Project& from) {
  project.grid.laws = from.grid.laws;
  project.contour.corners = from.outline == project.outline ? from.contour.corners : std::nullopt;
  project.optimize.functional = from.optimize.functional;
  project.optimize.boundary = from.optimize.boundary;
  project.layout.join_cuts = from.layout.join_cuts;
}

void take_size(Project& project, const Project& from) {
  project.grid = {from.grid.ni, from.grid.nj, from.grid.cells, project.grid.laws};
  project.layout.cell_size = from.layout.cell_size;
}

}  // namespace

void set_first_options(Project& project) {
  project.layout.kind = Layout::automatic;
  // An airfoil's own default is finer, for the layers at its wall.
  project.grid.cells = project.outline.is_airfoil ? 0 : usual_cells;
}

void set_layout(Project& project, Layout layout, const Project* earlier) {
  const Layout from = chosen_layout(project);
  project.layout.kind = layout;
  const Layout to = chosen_layout(project);
  if (are_akin(from, to)) {
    return;
  }
  const Project plain;
  const auto source = [&](bool honoured) -> const Project& {
    return honoured && earlier != nullptr ? *earlier : plain;
  };
  take_block_options(project, source(to == Layout::single));
  project.layout.refinements = source(is_lattice(to)).layout.refinements;
  project.output.blocks = source(is_lattice(to)).output.blocks;
  project.airfoil = source(goes_round_a_body(to)).airfoil;

  // A count of cells carries over between the layouts of a water. Nodes and bodies are another
  // matter: 20 by 20 is no size for a lattice.
  const bool counted =
      !goes_round_a_body(from) && (project.grid.cells != 0 || project.layout.cell_size != 0);
  const double cells = counted ? wanted_cells(project) : usual_cells;
  const bool had_nodes = to == Layout::single && earlier != nullptr && earlier->grid.cells == 0;
  take_size(project, source(goes_round_a_body(to) || had_nodes));
  if (!goes_round_a_body(to) && !had_nodes) {
    project.grid.cells = static_cast<std::size_t>(cells);
  }
  if (goes_round_a_body(to)) {
    project.marks = {};
    project.bed = {};
    project.kept_bed.reset();
  }
}

double water_area(const Outline& outline) {
  const auto area_of = [](const Ring& ring) {
    return ring.size() < 3 ? 0 : std::abs(signed_area(ring));
  };
  double area = area_of(outline.shore);
  for (const Ring& island : outline.islands) {
    area -= area_of(island);
  }
  return std::max(area, 0.0);
}

double wanted_cells(const Project& project) {
  if (const double size = project.layout.cell_size; size > 0) {
    return std::clamp(std::round(water_area(project.outline) / (size * size)), 1.0,
                      static_cast<double>(most_nodes));
  }
  return static_cast<double>(project.grid.cells != 0 ? project.grid.cells : usual_cells);
}

double wanted_cell_size(const Project& project) {
  return project.layout.cell_size > 0
             ? project.layout.cell_size
             : std::sqrt(water_area(project.outline) / wanted_cells(project));
}

void set_cells(Project& project, std::size_t cells) {
  take_size(project, {});
  project.grid.cells = cells;
}

void set_cell_size(Project& project, double size) {
  const Layout layout = chosen_layout(project);
  take_size(project, {});
  project.layout.cell_size = size;
  if (!is_lattice(layout)) {
    set_cells(project, static_cast<std::size_t>(wanted_cells(project)));
  }
}

}  // namespace trama::edit

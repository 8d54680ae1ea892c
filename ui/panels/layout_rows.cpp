#include "layout/airfoil/plan.h"
#include "model/grid_edits.h"
#include "optimize/functionals.h"
#include "panels/mesh_panel.h"

namespace trama::ui {

void MeshPanel::add_block_size_rows() {
  // The grid stays about as fine as it was.
  const auto count_cells = [this](double on) {
    if ((on != 0) == (project().grid.cells != 0)) {
      return;
    }
    GridOptions options = workspace.sized_grid_options();
    if (on != 0) {
      options.cells = static_cast<std::size_t>(
          QString::number(static_cast<double>(options.ni * options.nj), 'g', 2).toDouble());
    }
    document.edit(tr("Change Size"), [&](Project& changed) { changed.grid = options; });
  };
  add_row(switches("size_mode", {tr("By nodes"), tr("By cells")},
                   {[this] { return project().grid.cells != 0 ? 1 : 0; }, count_cells}));
  show_if([this] { return project().grid.cells == 0; },
          [this] {
            add_node_row(tr("Nodes along i, on sides 1 and 3"),
                         tr("Nodes along j, on sides 2 and 4"));
          });
}

void MeshPanel::add_optimizer_rows() {
  QStringList titles;
  for (const FunctionalRow& each : functional_rows()) {
    titles << Wording::from_library(each.title);
  }
  add_heading(tr("Optimizer"));
  add_row(tr("Functional"),
          choice("functional", titles,
                 option(tr("Change Functional"), &Project::optimize, &OptimizeOptions::functional)),
          tr("What is improved once the grid is convex. Auto balances angles and sizes."));
  NumberField* alpha =
      number("alpha", 3, {0, 0.99},
             option(tr("Change Alpha Convexity"), &Project::optimize, &OptimizeOptions::alpha));
  alpha->step_by_decades();
  add_row(tr("Alpha Convexity"), alpha,
          tr("If you raise it, a cell is convex only if each of its four triangles exceeds this "
             "fraction of the mean area."));
  const Binding motion =
      option(tr("Change Boundary"), &Project::optimize, &OptimizeOptions::boundary);
  add_row(
      check("slide", tr("Nodes of sides without a law may slide"),
            {[motion] { return 1 - motion.get(); }, [motion](double on) { motion.set(1 - on); }}));
  add_row(check("join_cuts", tr("The banks of a slit are one line"),
                option(tr("Join the Cut"), &Project::layout, &LayoutOptions::join_cuts)));
}

void MeshPanel::add_refinement_rows() {
  constexpr edit::Range factors{1, 4};
  const auto all = [this]() -> const std::vector<Refinement>& {
    return project().layout.refinements;
  };
  const auto chosen = [this, all] { return view.refinement.value_or(all().size() - 1); };
  const auto of_circle = [this, all, chosen](double Refinement::*field) {
    return Binding{[=] { return all().empty() ? 1 : all()[chosen()].*field; },
                   [=, this](double value) {
                     document.edit(tr("Refine"), [&](Project& changed) {
                       changed.layout.refinements.at(chosen()).*field = value;
                     });
                   }};
  };
  add_heading(tr("Finer cells"));
  add_row(side_by_side({mode_button("refine", tr("Refine in a Circle"), Mode::refine),
                        enable_if([all] { return !all().empty(); },
                                  button("no_refinement", tr("Remove"), [this, chosen] {
                                    GridEdits(workspace).remove_refinement(chosen());
                                  }))}));
  show_if([all] { return all().size() > 1; },
          [&] {
            add_row(tr("Circle"),
                    number("refinement", 0, {1, vast},
                           {[chosen] { return static_cast<double>(chosen() + 1); },
                            [this](double number) {
                              workspace.change_view([&](View& changed) {
                                changed.refinement = static_cast<std::size_t>(number) - 1;
                              });
                            }}),
                    tr("Click a circle on the canvas, or type its number."));
          });
  show_if([all] { return !all().empty(); },
          [&] {
            add_row(tr("Times finer"),
                    slider("refine_factor", SliderField::Spread::even,
                           of_circle(&Refinement::factor), [factors] { return factors; }));
            NumberField* radius =
                number("refine_radius", 4, {1 / vast, vast}, of_circle(&Refinement::radius));
            radius->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
            add_length_row(tr("Radius"), radius);
          });
}

void MeshPanel::add_lattice_view_rows() {
  add_heading(tr("Show"));
  add_row(check("inset", tr("The (i, j) array"), setting(&View::inset)));
  add_row(check("rim_corners", tr("The corners of the rim"), setting(&View::rim_corners)));
  add_row(check("blocks", tr("The blocks"), setting(&View::blocks)));
  add_row(note("lattice_counts", [this] {
    const auto& picture = workspace.picture();
    QStringList counts;
    if (picture && picture->is_lattice() && view.rim_corners) {
      counts << tr("Corners: %1.")
                    .arg(Wording::count(picture->rim_corners().convex.size() +
                                        picture->rim_corners().concave.size()));
    }
    if (picture && picture->is_lattice() && view.blocks) {
      counts << tr("Blocks: %1.").arg(Wording::count(picture->blocks().size()));
    }
    return counts.join(' ');
  }));
  QCheckBox* blocks =
      check("export_blocks", tr("Export as whole blocks"),
            option(tr("Export as whole blocks"), &Project::output, &ExportOptions::blocks));
  blocks->setToolTip(tr("For Plot3D, CGNS, Tecplot and VTK, in place of one array with a mask"));
  add_row(blocks);
}

void MeshPanel::add_airfoil_rows() {
  constexpr std::array shapes{Layout::airfoil, Layout::c_grid, Layout::o_grid};
  add_row(switches(
      "body_grid",
      {tr("As the tail suits"), Wording::name(Layout::c_grid), Wording::name(Layout::o_grid)},
      {[this, shapes] {
         return static_cast<double>(std::ranges::find(shapes, workspace.layout()) - shapes.begin());
       },
       [this, shapes](double index) {
         workspace.choose_layout(shapes.at(static_cast<std::size_t>(index)));
       }}));
  const auto ratio = [this](const QString& name, const Binding& binding, edit::Range range) {
    return slider(
        name, SliderField::Spread::logarithmic, binding, [range] { return range; },
        edit::Range{1 / vast, vast});
  };
  // Either of the first two takes over from a height that was typed.
  const auto flow = [this](double AirfoilOptions::*field) {
    return Binding{[this, field] { return project().airfoil.*field; },
                   [this, field](double value) {
                     document.edit(tr("Change Flow"), [&](Project& changed) {
                       changed.airfoil.*field = value;
                       changed.airfoil.first_cell = 0;
                     });
                   }};
  };
  add_heading(tr("Wall"));
  add_row(tr("Reynolds number"), ratio("reynolds", flow(&AirfoilOptions::reynolds), {1e4, 1e8}));
  add_row("y+", ratio("y_plus", flow(&AirfoilOptions::y_plus), {0.1, 100}),
          tr("The first cell's height in wall units: about 1 to resolve the boundary layer, 30 or "
             "more for wall functions."));
  NumberField* height =
      number("first_cell", 3, {1 / vast, vast},
             {[this] { return airfoil::first_cell_height(project().airfoil); },
              option(tr("Change Flow"), &Project::airfoil, &AirfoilOptions::first_cell).set});
  height->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
  add_row(tr("First cell (chords)"), height,
          tr("It follows from the two above, unless you type it."));

  add_heading(tr("Size"));
  add_row(tr("Cells"), slider(
                           "body_cells", SliderField::Spread::logarithmic,
                           {[this] {
                              const GridOptions size = workspace.sized_grid_options();
                              return static_cast<double>(project().grid.cells != 0
                                                             ? project().grid.cells
                                                             : (size.ni - 1) * (size.nj - 1));
                            },
                            [this](double cells) {
                              document.edit(tr("Change Size"), [&](Project& changed) {
                                edit::set_cells(changed, static_cast<std::size_t>(cells));
                              });
                            }},
                           [] {
                             return edit::Range{3000, 300'000};
                           },
                           edit::Range{1, static_cast<double>(most_nodes)}));
  add_node_row(tr("Nodes along i, round the body"), tr("Nodes along j, away from it"));
  add_row(tr("Far field (chords)"),
          ratio("far_field",
                option(tr("Change Far Field"), &Project::airfoil, &AirfoilOptions::far_field),
                {5, 1000}));
}

void MeshPanel::add_airfoil_view_rows() {
  const auto end_of_body = [this](bool nose) {
    constexpr double close_up = 0.04;  // Of the chord.
    const Ring& body = project().outline.shore;
    const auto [first, last] = std::ranges::minmax(body, {}, &Point::x);
    const Point end = nose ? first : last;
    emit workspace.pointed_at(edit::Box{end, end}.widened(close_up * distance(first, last)));
  };
  add_heading(tr("Look at"));
  add_row(side_by_side({button("see_nose", tr("Nose"), [end_of_body] { end_of_body(true); }),
                        button("see_tail", tr("Tail"), [end_of_body] { end_of_body(false); })}));
  add_row(
      side_by_side({button("see_body", tr("Body"), [this] { emit workspace.subject_changed(); }),
                    enable_if([this] { return workspace.picture() != nullptr; },
                              button("see_far_field", tr("Far Field"), [this] {
                                emit workspace.pointed_at(workspace.picture()->bounds());
                              }))}));
}

}  // namespace trama::ui

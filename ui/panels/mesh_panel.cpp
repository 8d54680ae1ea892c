#include "panels/mesh_panel.h"

#include <QLayout>
#include <QToolButton>

namespace trama::ui {
namespace {

constexpr std::array offered_layouts{Layout::automatic, Layout::single, Layout::lattice,
                                     Layout::orthogonal, Layout::airfoil};
constexpr auto largest_count = static_cast<double>(most_nodes);

}  // namespace

MeshPanel::MeshPanel(Workspace& shown) : LawForm(shown) {
  const auto generated = [this] { return !project().imported_grid; };
  const auto one_block = [this] { return workspace.is_one_block(); };
  const auto body = [this] { return goes_round_a_body(workspace.layout()); };
  const auto lattice = [this] { return is_lattice(workspace.layout()); };
  show_if(generated, [&] {
    add_layout_rows();
    show_if([body] { return !body(); },
            [&] {
              add_heading(tr("Size"));
              show_if(one_block, [this] { add_block_size_rows(); });
              show_if([this, one_block] { return !one_block() || project().grid.cells != 0; },
                      [this] { add_cell_rows(); });
            });
    show_if(body, [this] { add_airfoil_rows(); });
    show_if(lattice, [this] { add_refinement_rows(); });
  });
  show_if(one_block, [&] {
    add_heading(tr("Sides"));
    add_row(side_by_side({side_switches(), side_name_field()}));
    show_if(generated, [this] { add_law_rows(); });
    add_optimizer_rows();
  });
  show_if([this] { return workspace.picture() && workspace.picture()->is_lattice(); },
          [this] { add_lattice_view_rows(); });
  show_if(body, [this] { add_airfoil_view_rows(); });
  add_buttons();
}

void MeshPanel::add_layout_rows() {
  QStringList names;
  for (const Layout layout : offered_layouts) {
    names << Wording::name(layout);
  }
  const auto place = [this] {
    return std::ranges::find_if(
               offered_layouts,
               [this](Layout layout) {
                 const Layout chosen = project().layout.kind.value_or(chosen_layout(project()));
                 return layout == (goes_round_a_body(chosen) ? Layout::airfoil : chosen);
               }) -
           offered_layouts.begin();
  };
  QWidget* row =
      switches("layout", names,
               {[place] { return static_cast<double>(place()); },
                [this](double index) {
                  workspace.choose_layout(offered_layouts.at(static_cast<std::size_t>(index)));
                }});
  const std::array pictures{"auto", "single", "lattice", "orthogonal", "airfoil"};
  constexpr QSize picture_size{45, 36};
  QFont small = font();
  small.setPointSizeF(0.86 * small.pointSizeF());
  std::size_t k = 0;
  for (QToolButton* each : row->findChildren<QToolButton*>()) {
    const QString name = QString("layout_") + pictures.at(k++);
    QIcon picture(drawing(name, theme().ink, picture_size));
    picture.addPixmap(drawing(name, theme().paper, picture_size), QIcon::Normal, QIcon::On);
    each->setIcon(picture);
    each->setIconSize(picture_size);
    each->setFont(small);
    each->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    each->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    each->setStyleSheet(each->styleSheet() + "QToolButton { padding: 3px 0 0 0 }");
  }
  row->layout()->setContentsMargins(0, 5, 0, 0);
  add_row(row);
  show_if([this] { return !workspace.is_one_block(); },
          [this] { add_row(note("layout_note", [this] { return layout_note(); })); });
}

QString MeshPanel::layout_note() const {
  const Layout layout = workspace.layout();
  if (goes_round_a_body(layout)) {
    return tr("One block in the flow around the outline, with thin layers at its wall.");
  }
  if (chosen_layout(project()) == Layout::automatic) {
    return layout == Layout::single
               ? tr("One block makes a good grid here. Choose it to set its laws.")
           : layout == Layout::automatic
               ? tr("One block if that makes a good grid, and otherwise a lattice.")
               : tr("One block would make a poor grid here, so this is a lattice.");
  }
  return layout == Layout::lattice ? tr("The wet cells of one array, whose rim turns corners to "
                                        "lie on the shore and the islands.")
                                   : tr("A lattice within the limits of Delft3D and ROMS. The fit "
                                        "gives way, never the limits.");
}

void MeshPanel::add_cell_rows() {
  const auto resize = [this](const std::function<void(Project&)>& change) {
    document.edit(tr("Change Size"), change);
    if (!workspace.is_one_block()) {
      workspace.make_grid(Stage::optimized);
    }
  };
  NumberField* cells = number("cells", 0, {1, largest_count},
                              {[this] { return edit::wanted_cells(project()); },
                               [resize](double count) {
                                 resize([&](Project& changed) {
                                   edit::set_cells(changed, static_cast<std::size_t>(count));
                                 });
                               }});
  cells->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
  add_row(tr("Cells"), cells, tr("About this many cells in the water."));
  NumberField* size =
      number("cell_size", 3, {1 / vast, vast},
             {[this] { return edit::wanted_cell_size(project()); },
              [resize](double width) {
                resize([&](Project& changed) { edit::set_cell_size(changed, width); });
              }});
  size->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
  add_length_row(tr("Cell size"), size, tr("Or cells about this wide."));
}

void MeshPanel::add_node_row(const QString& along_i, const QString& along_j) {
  const auto field = [this](const QString& name, const QString& title,
                            std::size_t GridOptions::*count) {
    NumberField* made = number(
        name, 0, {2, largest_count},
        {[this, count] { return static_cast<double>(workspace.sized_grid_options().*count); },
         [this, count](double nodes) {
           GridOptions options = workspace.sized_grid_options();
           options.*count = static_cast<std::size_t>(nodes);
           document.edit(tr("Change Size"), [&](Project& changed) { changed.grid = options; });
         }});
    made->setAccessibleName(title);
    made->setToolTip(title);
    return made;
  };
  add_row(tr("Nodes"), side_by_side({field("ni", along_i, &GridOptions::ni), new QLabel("×"),
                                     field("nj", along_j, &GridOptions::nj)}));
}

void MeshPanel::add_buttons() {
  const auto finished = [this] {
    return !view.tfi && (document.pipeline().has(Stage::optimized) ||
                         (workspace.picture() && workspace.runner().expects(Stage::optimized) &&
                          workspace.picture()->kind() == GridPicture::Kind::optimized));
  };
  const auto last_step = [this, finished] { return finished() && !workspace.offers(Page::bed); };
  QPushButton* generate =
      button("mesh_generate", tr("Generate"), [this] { workspace.make_grid(Stage::tfi); });
  generate->setToolTip(tr("Show the grid that transfinite interpolation gives"));
  add_footer(generate, Weight::plain, [this] {
    return workspace.is_one_block() && !project().imported_grid &&
           (!document.pipeline().has(Stage::tfi) ||
            (!view.tfi && document.pipeline().has(Stage::optimized))) &&
           !workspace.runner().expects(Stage::tfi) && !document.in_gesture();
  });
  add_footer(button("export", tr("Export…"), Request::export_grid), Weight::plain,
             [last_step] { return !last_step(); });
  QPushButton* optimize =
      button("optimize", tr("Optimize"), [this] { workspace.make_grid(Stage::optimized); });
  optimize->setToolTip("F5");
  on_refresh([this, optimize] {
    optimize->setText(workspace.is_one_block() ? tr("Optimize") : tr("Make Grid"));
  });
  add_footer(optimize, Weight::main, [finished] { return !finished(); });
  QPushButton* accept = button("mesh_accept", tr("Accept"), [this] { workspace.go_to(Page::bed); });
  accept->setToolTip(tr("Go on to the bed and the open boundaries"));
  add_footer(accept, Weight::main, [finished, last_step] { return finished() && !last_step(); });
  add_footer(button("export", tr("Export…"), Request::export_grid), Weight::main, last_step);
}

Panel make_mesh_panel(Workspace& workspace) {
  return {MeshPanel::tr("TFI Mesh"),
          MeshPanel::tr("Choose the kind of grid and its size. One block starts from transfinite "
                        "interpolation (TFI), which often folds: folded cells are red, and "
                        "Optimize untangles them. A lattice suits branching water and islands, an "
                        "orthogonal grid Delft3D and ROMS, and Airfoil any body in a flow."),
          new MeshPanel(workspace), make_quality_details(workspace)};
}

}  // namespace trama::ui

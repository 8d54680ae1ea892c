#include <QLineEdit>

#include "panels/law_form.h"

namespace trama::ui {
namespace {

class MeshPanel : public LawForm {
  Q_DECLARE_TR_FUNCTIONS(MeshPanel)

 public:
  explicit MeshPanel(Workspace& shown) : LawForm(shown) {
    const auto generated = [this] { return !project().imported_grid; };
    show_if(generated, [this] { add_size_rows(); });
    add_heading(tr("Sides"));
    add_row(side_by_side({side_switches(), name_field()}));
    show_if(generated, [this] { add_law_rows(); });
    add_optimizer_rows();
    QPushButton* generate =
        button("mesh_generate", tr("Generate"), [this] { workspace.make_grid(Stage::tfi); });
    generate->setToolTip(tr("Show the grid that transfinite interpolation gives"));
    QPushButton* optimize =
        button("optimize", tr("Optimize"), [this] { workspace.make_grid(Stage::optimized); });
    optimize->setToolTip(tr("Untangle and improve the grid (F5)"));
    add_footer({generate, optimize,
                button("export", tr("Export…"), [this] { emit requested(Request::export_grid); })},
               optimize);
  }

 private:
  void add_size_rows() {
    constexpr auto largest = static_cast<double>(most_nodes);
    add_heading(tr("Size"));
    const Binding by_cells{[this] { return project().grid.cells != 0 ? 1 : 0; },
                           [this](double on) { count_cells(on != 0); }};
    add_row(switches("size_mode", {tr("By nodes"), tr("By cells")}, by_cells));
    show_if([this] { return project().grid.cells == 0; },
            [this] {
              NumberField* ni = number("ni", 0, {2, largest},
                                       option(tr("Change Size"), &Project::grid, &GridOptions::ni));
              NumberField* nj = number("nj", 0, {2, largest},
                                       option(tr("Change Size"), &Project::grid, &GridOptions::nj));
              ni->setAccessibleName(tr("Nodes along i, on sides 1 and 3"));
              nj->setAccessibleName(tr("Nodes along j, on sides 2 and 4"));
              ni->setToolTip(ni->accessibleName());
              nj->setToolTip(nj->accessibleName());
              add_row(tr("Nodes"), side_by_side({ni, new QLabel("×"), nj}));
            });
    show_if([this] { return project().grid.cells != 0; },
            [this] {
              NumberField* cells =
                  number("cells", 0, {1, largest},
                         option(tr("Change Size"), &Project::grid, &GridOptions::cells));
              cells->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
              add_row(tr("About"), cells,
                      tr("About this many cells, in the proportions that suit the region."));
            });
  }

  // The grid stays about as fine as it was.
  void count_cells(bool by_cells) {
    if (by_cells == (project().grid.cells != 0)) {
      return;
    }
    GridOptions options = workspace.sized_grid_options();
    if (by_cells) {
      options.cells = static_cast<std::size_t>(
          QString::number(static_cast<double>(options.ni * options.nj), 'g', 2).toDouble());
    }
    document.edit(tr("Change Size"), [&](Project& changed) { changed.grid = options; });
  }

  QWidget* name_field() {
    auto* field = new QLineEdit;
    field->setObjectName("side_name");
    field->setAccessibleName(tr("Name of the side"));
    field->setToolTip(tr("The side's name in exported files, such as inlet"));
    field->setMaximumWidth(fontMetrics().horizontalAdvance('n') * 15);
    // The name goes to the side for which it was typed, though another may be selected by now.
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
      if (field->isModified()) {
        field->setModified(false);
        const std::string name = field->text().trimmed().toStdString();
        document.edit(tr("Name Side"), [&](Project& changed) {
          changed.output.side_names[named_side_] =
              name.empty() ? ExportOptions{}.side_names[named_side_] : name;
        });
        workspace.announce();
      }
    });
    on_refresh([this, field] {
      const QString name = QString::fromStdString(project().output.side_names[view.side]);
      if (!field->isModified()) {
        named_side_ = view.side;
        if (field->text() != name) {
          field->setText(name);
        }
      }
    });
    return field;
  }

  void add_optimizer_rows() {
    add_heading(tr("Optimizer"));
    add_row(
        tr("Functional"),
        choice("functional",
               {tr("Auto"), tr("Off"), tr("Length"), tr("Area"), tr("Orthogonality"),
                tr("Area-orthogonality"), tr("Smoothness")},
               option(tr("Change Functional"), &Project::optimize, &OptimizeOptions::functional)),
        tr("What is improved once the grid is convex. Auto balances angles and sizes."));
    NumberField* alpha =
        number("alpha", 3, {0, 0.99},
               option(tr("Change Alpha Convexity"), &Project::optimize, &OptimizeOptions::alpha));
    alpha->step_by_decades();
    add_row(tr("Alpha Convexity"), alpha,
            tr("A cell is convex if the area at each of its corners exceeds this fraction of the "
               "mean."));
    const Binding motion =
        option(tr("Change Boundary"), &Project::optimize, &OptimizeOptions::boundary);
    add_row(check(
        "slide", tr("Nodes of Auto sides may slide"),
        {[motion] { return 1 - motion.get(); }, [motion](double on) { motion.set(1 - on); }}));
  }

  std::size_t named_side_ = 0;
};

}  // namespace

Panel make_mesh_panel(Workspace& workspace) {
  return {MeshPanel::tr("TFI Mesh"),
          MeshPanel::tr("Generate spreads nodes on the four sides and fills the region by "
                        "transfinite interpolation (TFI), "
                        "which often folds: folded cells are red. Optimize untangles and improves "
                        "the grid. Give a side a law "
                        "only where you want to set its spacing."),
          new MeshPanel(workspace), make_quality_details(workspace)};
}

}  // namespace trama::ui

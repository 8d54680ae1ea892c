#include "bed/bed.h"
#include "model/grid_edits.h"
#include "panels/panel.h"

namespace trama::ui {
namespace {

class BedPanel : public Form {
  Q_DECLARE_TR_FUNCTIONS(BedPanel)

 public:
  explicit BedPanel(Workspace& shown) : Form(shown), edits_(shown) {
    add_bed_rows();
    add_boundary_rows();
    add_wet_rows();
    add_footer(button("export", tr("Export…"), Request::export_grid), Weight::main);
  }

 private:
  [[nodiscard]] const std::string& file() const {
    return project().bed.depths.empty() ? project().bed.heights : project().bed.depths;
  }
  [[nodiscard]] const std::vector<ShoreStretch>& stretches() const {
    return project().marks.stretches;
  }
  [[nodiscard]] std::size_t stretch() const {
    return view.stretch.value_or(stretches().size() - 1);
  }

  void add_bed_rows() {
    const auto has_bed = [this] { return !file().empty(); };
    add_heading(tr("Bed"));
    QPushButton* load = button("load_bed", tr("Load a Bed…"), Request::bed);
    load->setToolTip(tr("A raster in any coordinate system, or rows of x, y and z, in metres"));
    add_row(side_by_side({load, enable_if(has_bed, button("no_bed", tr("Remove"), [this] {
                                            edits_.set_bed({}, false);
                                          }))}));
    show_if(has_bed, [this] {
      add_row(note("bed_name", [this] { return file_name(file()); }));
      add_row(switches("bed_sign", {tr("Heights, up"), tr("Depths, down")},
                       {[this] { return project().bed.depths.empty() ? 0 : 1; },
                        [this](double depths) {
                          if ((depths != 0) == project().bed.depths.empty()) {
                            edits_.set_bed(std::string(file()), depths != 0);
                          }
                        }}));
      add_row(tr("Water level (m)"),
              number("level", 5, {-vast, vast},
                     option(tr("Change Water Level"), &Project::bed, &BedOptions::level)),
              tr("The height of the water's surface, from which depths are measured."));
      add_row(tr("Least depth (m)"),
              number("min_depth", 4, {1e-3, vast},
                     option(tr("Change Least Depth"), &Project::bed, &BedOptions::min_depth)),
              tr("Shallower wet cells are deepened to this."));
      add_smoothing_rows();
    });
  }

  void add_smoothing_rows() {
    const auto set = [this](std::optional<double> rx0) {
      document.edit(tr("Smooth the Bed"), [&](Project& changed) { changed.bed.rx0 = rx0; });
    };
    QCheckBox* smooth =
        check("smooth_bed", tr("Smooth the bed, keeping its volume"),
              {[this] { return project().bed.rx0 ? 1 : 0; },
               [set](double on) { set(on != 0 ? std::optional(roms_rx0) : std::nullopt); }});
    smooth->setToolTip(tr("If you leave this off, only a ROMS file is smoothed, to 0.2"));
    add_row(smooth);
    show_if([this] { return project().bed.rx0.has_value(); },
            [&] {
              add_row(tr("Slope (rx0)"),
                      slider(
                          "rx0", SliderField::Spread::logarithmic,
                          {[this] { return project().bed.rx0.value_or(1); }, set},
                          [] {
                            return edit::Range{0.05, 1};
                          },
                          edit::Range{0.001, 1}),
                      tr("The most that the depths of two neighbours may differ, over their sum."));
            });
  }

  void add_boundary_rows() {
    const auto any = [this] { return !stretches().empty(); };
    add_heading(tr("Open boundaries"));
    QPushButton* add = mode_button("stretch", tr("Add One"), Mode::stretch);
    add->setToolTip(
        tr("Click two points of the shore to make what lies between them an open boundary"));
    add_row(side_by_side({add, enable_if(any, button("no_stretch", tr("Remove"), [this] {
                                           edits_.remove_stretch(stretch());
                                         }))}));
    show_if([this] { return stretches().size() > 1; }, [this] { add_stretch_choice(); });
    show_if(any, [this] {
      QLineEdit* name = name_field(
          "stretch_name", [this] { return stretch(); },
          [this](std::size_t k) { return k < stretches().size() ? stretches()[k].name : ""; },
          [this](std::size_t k, const QString& typed) { edits_.rename_stretch(k, typed); });
      QPushButton* reverse =
          button("reverse_stretch", tr("Other Way"), [this] { edits_.reverse_stretch(stretch()); });
      reverse->setToolTip(tr("Take the rest of the shore between the same two points"));
      add_row(tr("Name"), side_by_side({name, reverse}));
      // The second click is followed by typing the name.
      on_refresh([this, name, picking = false]() mutable {
        if (std::exchange(picking, view.mode == Mode::stretch) && view.mode == Mode::edit &&
            view.stretch) {
          QTimer::singleShot(0, name, [name] {
            name->setFocus();
            name->selectAll();
          });
        }
      });
    });
    show_if([this] { return workspace.picture() && workspace.picture()->has_sides(); },
            [this] {
              add_row(tr("Side"), side_by_side({side_switches(), side_name_field()}));
            });
  }

  void add_stretch_choice() {
    QComboBox* box =
        choice("stretch_choice", {},
               {[this] { return stretches().empty() ? -1 : static_cast<double>(stretch()); },
                [this](double index) {
                  workspace.change_view(
                      [&](View& changed) { changed.stretch = static_cast<std::size_t>(index); });
                }});
    on_refresh([this, box, listed = std::vector<ShoreStretch>()]() mutable {
      if (std::exchange(listed, stretches()) != stretches()) {
        box->clear();
        for (const ShoreStretch& each : listed) {
          box->addItem(QString::fromStdString(each.name));
        }
        box->setCurrentIndex(listed.empty() ? -1 : static_cast<int>(stretch()));
      }
    });
    add_row(tr("Boundary"), box);
  }

  void add_wet_rows() {
    const auto count = [this] { return project().marks.wet.size() + project().marks.dry.size(); };
    add_heading(tr("Wet and dry cells"));
    add_row(side_by_side(
        {mode_button("wet_or_dry", tr("Change by Hand"), Mode::wet_or_dry),
         enable_if([count] { return count() > 0; }, button("no_marks", tr("Reset"), [this] {
                     document.edit(tr("Reset Wet and Dry Cells"), [](Project& changed) {
                       changed.marks.wet.clear();
                       changed.marks.dry.clear();
                     });
                   }))}));
    show_if([count] { return count() > 0; },
            [this] {
              add_row(note("marked", [this] {
                return tr("Made wet: %1. Made dry: %2.")
                    .arg(project().marks.wet.size())
                    .arg(project().marks.dry.size());
              }));
            });
  }

  GridEdits edits_;
};

}  // namespace

Panel make_bed_panel(Workspace& workspace) {
  return {BedPanel::tr("Bed"),
          BedPanel::tr("What a model needs besides the grid, none of which moves a node: depths "
                       "from a raster or from scattered points, names for the open boundaries, and "
                       "cells that you make wet or dry by hand."),
          new BedPanel(workspace), make_bed_details(workspace)};
}

}  // namespace trama::ui

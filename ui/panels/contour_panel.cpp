#include "panels/panel.h"

namespace trama::ui {
namespace {

class ContourPanel : public Form {
  Q_DECLARE_TR_FUNCTIONS(ContourPanel)

 public:
  explicit ContourPanel(Workspace& shown) : Form(shown), edits_(shown) {
    add_outline_rows();
    add_corner_rows();
    add_simplify_rows();
    QPushButton* next = button("contour_accept", tr("Accept"), [this] {
      edits_.stop_mode();
      workspace.go_to(Page::spline);
    });
    enable_if([this] { return project().outline.shore.size() >= 3; }, next);
    add_footer({next});
  }

 private:
  void add_outline_rows() {
    add_heading(tr("Outline"));
    add_row(side_by_side(
        {button("open", tr("Open…"), [this] { emit requested(Request::open); }),
         button("draw", tr("Draw New"), [this] { emit requested(Request::new_drawing); })}));
    QPushButton* reading = button("reading_options", tr("Reading Options…"),
                                  [this] { emit requested(Request::reading_options); });
    reading->setToolTip(
        tr("Read the file again with another coordinate system, columns or decimal mark"));
    enable_if([this] { return !document.source().features.empty(); }, reading);
    add_row(side_by_side({reading, mode_button("island", tr("Draw Island"), Mode::draw,
                                               [this] { edits_.draw_island(); })}));
    show_if([this] { return document.source().features.size() > 1; },
            [this] { add_feature_row(); });
    show_if([this] { return looks_like_degrees(); },
            [this] {
              add_row(button("as_degrees", tr("Read as Longitude and Latitude"),
                             [this] { emit requested(Request::read_as_degrees); }));
            });
    add_row(check("snap", tr("Snap to vertices and to the graticule"), setting(&View::snap)));
    show_if([this] { return view.mode == Mode::draw; },
            [this] {
              add_row(enable_if(
                  [this] { return project().outline.shore.size() >= 3; },
                  button("finish", tr("Finish Drawing"), [this] { edits_.stop_mode(); })));
            });
  }

  // The reader then advises that coordinate system.
  [[nodiscard]] bool looks_like_degrees() const {
    const Warnings& warnings = document.source().warnings;
    return std::any_of(warnings.begin(), warnings.end(), [](const Message& warning) {
      return warning.pattern.find("--crs EPSG:4326") != std::string::npos;
    });
  }

  QWidget* mode_button(const QString& name, const QString& label, Mode mode, const Action& begin) {
    QPushButton* made = button(
        name, label, [this, mode, begin] { view.mode == mode ? edits_.stop_mode() : begin(); });
    made->setCheckable(true);
    on_refresh([this, made, mode] {
      const bool drawing_shore = view.mode == Mode::draw && view.drawn_ring == 0;
      made->setChecked(view.mode == mode && !drawing_shore);
      made->setEnabled(view.mode == Mode::edit || made->isChecked());
    });
    return made;
  }

  void add_feature_row() {
    QComboBox* box = choice("feature", {},
                            {[this] { return static_cast<double>(document.source().feature); },
                             [this](double index) {
                               emit feature_chosen(static_cast<std::size_t>(index));
                               workspace.announce();  // The user may have declined.
                             }});
    box->setMaxVisibleItems(20);
    const auto list = [this, box] {
      box->clear();
      for (const Feature& feature : document.source().features) {
        const QString name =
            feature.name.empty() ? tr("Unnamed") : QString::fromStdString(feature.name);
        box->addItem(
            tr("%1. %2 (%3 vertices)")
                .arg(QString::number(box->count() + 1), name, Wording::count(feature.vertices)));
      }
    };
    list();
    connect(&document, &Document::opened, box, list);
    add_row(tr("Polygon"), box, tr("The file holds several polygons. Trama grids one."));
  }

  void add_corner_rows() {
    add_heading(tr("Corners"));
    add_row(note("corner_state", [this] {
      return project().contour.corners ? tr("They stay where they are.")
                                       : tr("Trama chooses them from the shape.");
    }));
    QList<QWidget*> fields;
    for (std::size_t k = 0; k < 4; ++k) {
      NumberField* field =
          number("corner" + QString::number(k + 1), 7, {1, vast}, corner_binding(k));
      field->setAccessibleName(tr("Corner %1").arg(k + 1));
      field->setToolTip(
          tr("The vertex at which corner %1 lies, counted from 1 in the file's order").arg(k + 1));
      auto* dot = new QLabel(coloured("<b>" + QString::number(k + 1) + "</b>", theme().sides[k]));
      dot->setBuddy(field);
      fields << dot
             << enable_if([this] { return view.mode == Mode::edit && document.last_contour(); },
                          field);
    }
    add_row(side_by_side(fields.mid(0, 4)));
    add_row(side_by_side(fields.mid(4)));
    QWidget* pick = mode_button("pick_corners", tr("Pick"), Mode::pick_corners, [this] {
      workspace.change_view([](View& changed) { changed.mode = Mode::pick_corners; });
    });
    pick->setToolTip(tr("Click the four corners on the canvas"));
    QPushButton* rotate = button("rotate_corners", tr("Rotate"), [this] { rotate_corners(); });
    rotate->setToolTip(tr("Make corner 2 the first, which swaps i and j"));
    QPushButton* automatic = button("auto_corners", tr("Let Trama"), [this] {
      document.edit(tr("Let Trama Choose Corners"),
                    [](Project& changed) { changed.contour.corners.reset(); });
    });
    automatic->setToolTip(tr("Let Trama choose the corners from the shape"));
    add_row(side_by_side(
        {pick, enable_if([this] { return view.mode == Mode::edit; }, rotate),
         enable_if([this] { return project().contour.corners.has_value(); }, automatic)}));
  }

  Binding corner_binding(std::size_t corner) {
    return {[this, corner] {
              const auto& last = document.last_contour();
              return 1 + edits_.corners().value_or(last ? edit::corner_places(*last)
                                                        : CornerPlaces{})[corner];
            },
            [this, corner](double vertex) {
              if (const auto places = edits_.corners()) {
                const auto count = static_cast<double>(project().outline.shore.size());
                edits_.move_corner(*places, corner, vertex - 1 < count ? vertex - 1 : count - 1);
              }
              workspace.announce();  // A refused number must not stay in the field.
            }};
  }

  void rotate_corners() {
    if (auto places = edits_.corners()) {
      std::rotate(places->begin(), places->begin() + 1, places->end());
      document.edit(tr("Rotate Corners"),
                    [&](Project& changed) { changed.contour.corners = places; });
    }
  }

  void add_simplify_rows() {
    add_heading(tr("Simplify"));
    const auto range = [this] {
      constexpr double coarsest =
          0.03;  // Of the region's size. Beyond it a shore is no longer itself.
      return edit::Range{0, coarsest * edit::bounds(project().outline.shore).diagonal()};
    };
    add_row(tr("Tolerance"),
            slider("simplify", SliderField::Spread::cubic,
                   option(tr("Simplify"), &Project::contour, &ContourOptions::simplify), range,
                   edit::Range{0, vast}),
            tr("How far the contour may stray from the outline to save vertices."));
    add_row(note("simplified", [this] { return simplification(); }));
  }

  QString simplification() {
    const auto contour = document.pipeline().contour();
    if (project().contour.simplify == 0) {
      described_.reset();
      summary_ = tr("Every vertex is kept.");
    } else if (contour && std::exchange(described_, contour) != contour) {
      const Ring& shore = project().outline.shore;
      summary_ = tr("%1 of %2 vertices are left.<br>%3 of the area is lost or gained.")
                     .arg(Wording::count(contour->vertices.size()), Wording::count(shore.size()),
                          Wording::percent(misfit(shore, contour->vertices)));
    }
    return summary_;
  }

  Edits edits_;
  std::shared_ptr<const Contour> described_;
  QString summary_;
};

}  // namespace

Panel make_contour_panel(Workspace& workspace) {
  return {ContourPanel::tr("Contour"),
          ContourPanel::tr("The outline of the region, and the four corners that cut it into the "
                           "grid's sides. Open a file, "
                           "draw, or paste rows of x and y. Trama repairs small faults and chooses "
                           "the corners; move them if "
                           "the grid should run another way."),
          new ContourPanel(workspace), make_contour_details(workspace)};
}

}  // namespace trama::ui

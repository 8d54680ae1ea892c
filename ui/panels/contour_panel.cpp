#include "panels/panel.h"

namespace trama::ui {
namespace {

class ContourPanel : public Form {
  Q_DECLARE_TR_FUNCTIONS(ContourPanel)

 public:
  explicit ContourPanel(Workspace& shown) : Form(shown), edits_(shown) {
    add_outline_rows();
    const auto is_water = [this] { return !goes_round_a_body(workspace.layout()); };
    show_if(is_water, [this] { add_water_rows(); });
    show_if([this] { return workspace.has_sides(); }, [this] { add_corner_rows(); });
    show_if(is_water, [this] { add_simplify_rows(); });
    QPushButton* next = button("contour_accept", tr("Accept"), [this] {
      edits_.stop_mode();
      workspace.go_to(workspace.offers(Page::spline) ? Page::spline : Page::mesh);
    });
    enable_if([this] { return project().outline.shore.size() >= 3; }, next);
    add_footer(next, Weight::main);
  }

 private:
  void add_outline_rows() {
    add_heading(tr("Outline"));
    add_row(side_by_side({button("open", tr("Open…"), Request::open),
                          button("draw", tr("Draw New"), Request::new_drawing)}));
    QPushButton* reading =
        button("reading_options", tr("Reading Options…"), Request::reading_options);
    reading->setToolTip(tr("Name the coordinate system, or read the file another way"));
    add_row(side_by_side({reading, mode_button("island", tr("Draw Island"), Mode::draw)}));
    show_if([this] { return listed_.size() > 1; }, [this] { add_feature_row(); });
    add_row(check("snap", tr("Snap to vertices and to the graticule"), setting(&View::snap)));
    show_if([this] { return view.mode == Mode::draw; },
            [this] {
              add_row(enable_if(
                  [this] { return project().outline.shore.size() >= 3; },
                  button("finish", tr("Finish Drawing"), [this] { edits_.stop_mode(); })));
            });
  }

  template <typename Change>
  void read_again(const QString& name, Change change) {
    ReadOptions options = document.reading().options;
    change(options);
    emit workspace.reading_changed(name, options);
    workspace.announce();  // If that fails, the control shows what still holds.
  }

  void add_feature_row() {
    auto* box = new QComboBox;
    box->setObjectName("feature");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    box->setMaxVisibleItems(20);
    connect(box, &QComboBox::activated, this, [this](int row) {
      read_again(tr("Choose Polygon"), [&](ReadOptions& options) {
        const auto index = static_cast<std::size_t>(row);
        options.all_features = index == listed_.size();
        options.feature = options.all_features ? std::nullopt : std::optional(listed_[index]);
        options.at.reset();
      });
    });
    on_refresh([this, box] { list_features(*box); });
    add_row(tr("Polygon"), box,
            tr("The file holds several polygons. Trama grids one, or all that adjoin."));
  }

  void list_features(QComboBox& box) {
    const Reading& reading = document.reading();
    if (const auto wanted = std::pair(reading.path, reading.options);
        std::exchange(listed_for_, wanted) != wanted) {
      box.clear();
      listed_.clear();
      for (std::size_t k = 0; k < reading.features.size() && !reading.options.box; ++k) {
        const Feature& feature = reading.features[k];
        if (!feature.island || k == reading.feature) {
          listed_.push_back(k);
          box.addItem(
              tr("%1. %2 (%3 vertices)")
                  .arg(QString::number(k + 1),
                       feature.name.empty() ? tr("Unnamed") : QString::fromStdString(feature.name),
                       Wording::count(feature.vertices)));
        }
      }
      box.addItem(tr("All of them, united"));
    }
    box.setCurrentIndex(
        static_cast<int>(reading.options.all_features
                             ? std::ssize(listed_)
                             : std::ranges::find(listed_, reading.feature) - listed_.begin()));
  }

  void add_water_rows() {
    add_heading(tr("Water"));
    const auto boxed = [this] { return edits_.as_read() && document.reading().options.box; };
    QPushButton* box = mode_button("box", tr("Drag a Box"), Mode::box);
    box->setToolTip(tr("Keep only what is inside a box"));
    QPushButton* pick = mode_button("pick_water", tr("Pick the Water"), Mode::pick_water);
    pick->setToolTip(tr("Of several bodies of water, click the one to grid"));
    add_row(side_by_side({box, enable_if([this] { return edits_.as_read(); }, pick)}));
    add_row(check(
        "land", tr("The polygons are land, and the box is water"),
        {[this, boxed] { return (boxed() ? document.reading().options.land : view.land) ? 1 : 0; },
         [this, boxed](double on) {
           workspace.change_view([&](View& changed) {
             changed.land = on != 0;
             changed.mode = on != 0 && !boxed() ? Mode::box : changed.mode;
           });
           if (boxed()) {
             read_again(tr("Swap Land and Water"), [&](ReadOptions& options) {
               options.land = on != 0;
               options.at.reset();
             });
           }
         }}));
    show_if(boxed, [this] {
      add_row(button("no_box", tr("Remove the Box"), [this] {
        read_again(tr("Remove the Box"), [](ReadOptions& options) {
          options.box.reset();
          options.at.reset();
          options.land = false;
        });
      }));
    });
  }

  void add_corner_rows() {
    add_heading(tr("Corners of one block"));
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
    QWidget* pick = mode_button("pick_corners", tr("Pick"), Mode::pick_corners);
    pick->setToolTip(tr("Click the four corners on the canvas"));
    QPushButton* rotate = button("rotate_corners", tr("Rotate"), [this] { rotate_corners(); });
    rotate->setToolTip(tr("Make corner 2 the first, which swaps i and j"));
    QPushButton* automatic = button("auto_corners", tr("Automatic"), [this] {
      document.edit(tr("Choose Corners Automatically"),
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
      edits_.set_corners(tr("Rotate Corners"), *places);
    }
  }

  void add_simplify_rows() {
    add_heading(tr("Simplify"));
    const auto range = [this] {
      constexpr double coarsest =
          0.03;  // Of the region's size. Beyond it a shore is no longer itself.
      return edit::Range{0, coarsest * edit::bounds(project().outline.shore).diagonal()};
    };
    add_length_row(tr("Tolerance"),
                   slider("simplify", SliderField::Spread::cubic,
                          option(tr("Simplify"), &Project::contour, &ContourOptions::simplify),
                          range, edit::Range{0, vast}),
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
  std::vector<std::size_t> listed_;  // The features that can be chosen.
  std::pair<QString, ReadOptions> listed_for_;
  std::shared_ptr<const Contour> described_;
  QString summary_;
};

}  // namespace

Panel make_contour_panel(Workspace& workspace) {
  return {ContourPanel::tr("Contour"),
          ContourPanel::tr(
              "The outline of the water. Open a file, draw, or paste rows of x and y, and drag a "
              "box to keep a part of it. Trama repairs small faults. A grid of one block has four "
              "corners, which Trama chooses; move them if it should run another way."),
          new ContourPanel(workspace), make_contour_details(workspace)};
}

}  // namespace trama::ui

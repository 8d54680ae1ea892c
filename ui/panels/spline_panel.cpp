#include "edit/smoothing.h"
#include "panels/panel.h"

namespace trama::ui {
namespace {

// Sixteen halvings or doublings. Beyond them an arc cannot be told from its chord or its corner.
constexpr edit::Range factor_limits{1.0 / 65536, 65536};

class SplinePanel : public Form {
  Q_DECLARE_TR_FUNCTIONS(SplinePanel)

 public:
  explicit SplinePanel(Workspace& shown) : Form(shown) {
    add_heading(tr("Smoothing"));
    add_row(tr("Method"),
            choice("method",
                   {tr("Conic arcs at the vertices"), tr("Fair, through the vertices"),
                    tr("Cubic, through the vertices"), tr("None")},
                   spline_option(tr("Change Method"), &SplineOptions::method)));
    show_if([this] { return method() == Smoothing::conic; }, [this] { add_conic_rows(); });
    show_if([this] { return method() == Smoothing::fair; },
            [this] {
              add_row(tr("Tightness"),
                      slider(
                          "lambda", SliderField::Spread::logarithmic,
                          spline_option(tr("Change Tightness"), &SplineOptions::lambda_scale),
                          [] {
                            return edit::Range{0.01, 100};
                          },
                          factor_limits),
                      tr("How much length counts against bending. Above 1 the curve is tighter; 1 "
                         "reproduces circles."));
            });
    show_if([this] { return method() == Smoothing::conic || method() == Smoothing::fair; },
            [this] {
              add_row(check("g2", tr("Match curvature at joins (G2)"),
                            spline_option(tr("Match Curvature"), &SplineOptions::g2)));
            });
    show_if([this] { return method() != Smoothing::none; },
            [this] {
              add_blur_row();
              show_if([this] { return workspace.has_sides(); },
                      [this] {
                        add_row(check(
                            "round_corners", tr("Round the block's four corners too"),
                            spline_option(tr("Round Corners"), &SplineOptions::round_corners)));
                      });
            });
    show_if([this] { return has_own_shapes(); },
            [this] {
              add_row(button("reset_arcs", tr("Reset Weights and Sharp Vertices"), [this] {
                document.edit(tr("Reset Weights and Sharp Vertices"), [](Project& changed) {
                  changed.spline.vertex_weights.clear();
                  changed.spline.sharp_vertices.clear();
                });
              }));
            });
    add_offset_rows();

    add_heading(tr("Show"));
    add_row(check("show_outline", tr("Original outline"), setting(&View::outline)));
    add_row(check("control_polygon", tr("Control polygon"), setting(&View::control_polygon)));
    add_row(check("comb", tr("Curvature comb"), setting(&View::comb)));
    add_row(check("compare", tr("All methods, to compare them"), setting(&View::compare)));

    add_footer(button("spline_generate", tr("Generate"), [this] { workspace.go_to(Page::spline); }),
               Weight::plain, [this] { return workspace.runner().out_of_date(Stage::spline); });
    add_footer(button("export_curve", tr("Export…"), Request::export_curve), Weight::plain);
    add_footer(button("spline_accept", tr("Accept"), [this] { accept(); }), Weight::main);
  }

 private:
  template <typename Value>
  Binding spline_option(const QString& name, Value SplineOptions::*field) {
    return option(name, &Project::spline, field);
  }
  [[nodiscard]] Smoothing method() const { return project().spline.method; }
  [[nodiscard]] bool has_own_shapes() const {
    return !project().spline.vertex_weights.empty() || !project().spline.sharp_vertices.empty();
  }

  QPushButton* smoothing_button(const QString& name, const QString& label,
                                SplineOptions (*change)(const Contour&, SplineOptions)) {
    return button(name, label, [this, label, change] {
      SplineOptions options = project().spline;
      // If the curve cannot be made, its stage has said why.
      if (const auto contour = document.last_contour()) {
        std::ignore = attempt([&] { options = change(*contour, options); });
      }
      if (options == project().spline) {
        emit workspace.noticed(
            {Notice::Kind::information, tr("That is as far as smoothing goes.")});
      }
      document.edit(label, [&](Project& changed) { changed.spline = options; });
    });
  }

  void add_blur_row() {
    const auto range = [this] {
      constexpr double widest = 0.05;  // Of the region's size.
      return edit::Range{0, widest * edit::bounds(project().outline.shore).diagonal()};
    };
    add_length_row(tr("Blur"),
                   slider("blur", SliderField::Spread::cubic,
                          spline_option(tr("Change Smoothing"), &SplineOptions::blur), range,
                          edit::Range{0, vast}),
                   tr("Averages the shore over about this length, so that smaller wiggles go."));
  }

  void add_conic_rows() {
    const Binding tension = spline_option(tr("Change Smoothing"), &SplineOptions::tension);
    add_row(side_by_side({smoothing_button("less", tr("Less Smoothing"), edit::less_smooth),
                          smoothing_button("more", tr("More Smoothing"), edit::smoother)}));
    add_row(tr("Tension"),
            slider(
                "tension", SliderField::Spread::logarithmic, tension,
                [] {
                  return edit::Range{1.0 / 16, 16};
                },
                factor_limits),
            tr("Multiplies every arc's weight. A heavier arc keeps closer to its vertex."));
    add_row(tr("Weights"),
            choice("weights", {tr("Cosine"), tr("Piecewise (UNAMALLA 3.0)")},
                   spline_option(tr("Change Weight Rule"), &SplineOptions::weights)),
            tr("How an arc's weight follows from the angle at its vertex."));
    add_row(
        tr("Arc size"),
        choice("cut", {tr("By its own two edges"), tr("By the shortest edge (UNAMALLA)")},
               spline_option(tr("Change Arc Size"), &SplineOptions::cut)),
        tr("An arc's size follows the shorter of its own two edges, or the shortest edge of all."));
  }

  void add_offset_rows() {
    add_heading(tr("Offset"));
    const auto range = [this] {
      constexpr double widest = 0.1;  // Of the region's size.
      const double reach = widest * edit::bounds(project().outline.shore).diagonal();
      return edit::Range{-reach, reach};
    };
    add_length_row(tr("Distance"),
                   slider("offset", SliderField::Spread::cubic,
                          spline_option(tr("Offset"), &SplineOptions::offset), range,
                          edit::Range{-vast, vast}),
                   tr("Moves the curve outwards, or inwards if negative."));
    show_if(
        [this] { return project().spline.offset != 0; },
        [this] {
          add_row(tr("Fit"), choice("offset_method", Wording::approximations(),
                                    spline_option(tr("Offset"), &SplineOptions::offset_method)));
          NumberField* tolerance =
              number("offset_tolerance", 4, {0, vast},
                     spline_option(tr("Offset"), &SplineOptions::offset_tolerance));
          tolerance->setSpecialValueText(tr("Automatic"));
          tolerance->setButtonSymbols(QAbstractSpinBox::NoButtons);
          add_length_row(tr("Tolerance"), tolerance,
                         tr("How far the curve may stray from the true offset. 0 picks it from the "
                            "region's size."));
        });
  }

  void accept() {
    workspace.go_to(Page::reparametrize);
    emit workspace.noticed(
        {Notice::Kind::success,
         tr("The spline is accepted."),
         {{tr("Save as .spl…"), [this] { emit workspace.requested(Request::save_spline); }}}});
  }
};

}  // namespace

Panel make_spline_panel(Workspace& workspace) {
  return {SplinePanel::tr("Spline"),
          SplinePanel::tr("Turns the polygon into a smooth curve. Conic arcs round each vertex and "
                          "suit shorelines. The fair "
                          "spline passes through the vertices and suits designed shapes such as "
                          "airfoils. An offset adds or "
                          "removes a margin along the shore."),
          new SplinePanel(workspace), make_spline_details(workspace)};
}

}  // namespace trama::ui

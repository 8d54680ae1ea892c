#include "layers/layer.h"
#include "panels/panel.h"

namespace trama::ui {
namespace {

/// The curvature along a side, the selected arc, and the methods' figures side by side.
class SplineDetails : public Form {
  Q_DECLARE_TR_FUNCTIONS(SplineDetails)

 public:
  explicit SplineDetails(Workspace& shown)
      : Form(shown), plot_(new Plot("curvature_plot", tr("Curvature along the side"))) {
    add_warnings(Page::spline);
    show_if([this] { return view.compare; },
            [this] {
              add_heading(tr("Comparison"));
              add_row(table("comparison", [this] { return comparison(); }));
            });
    add_heading(tr("Curvature"));
    add_row(tr("Side"), side_switches());
    add_row(plot_);
    on_refresh([this] { plot_curvature(); });

    add_heading(tr("Arc"));
    NumberField* index = number("arc", 0, {0, vast}, selection());
    index->setSpecialValueText(tr("None"));
    add_row(tr("Number"), index,
            tr("Click an arc on the canvas, or type its number on this side."));
    show_if([this] { return view.arc.has_value(); },
            [this] { add_row(table("arc_figures", [this] { return arc_figures(); })); });
    show_if([this] { return workspace.weighable(workspace.selected_arc()); },
            [this] { add_weight_rows(); });
    show_if([this] { return arc().kind == Arc::Kind::conic; },
            [this] {
              add_row(check("rest_of_conic", tr("Show the rest of its conic"),
                            setting(&View::rest_of_conic)));
            });
  }

 private:
  [[nodiscard]] Arc arc() const { return workspace.selected_arc().value_or(Arc{}); }

  void add_weight_rows() {
    const auto vertex = [this] { return arc().vertex.value_or(0); };
    const Binding weight{
        [this] { return arc().weight; },
        [this, vertex](double value) { Edits(workspace).set_weight(vertex(), value); }};
    add_row(tr("Weight"), slider(
                              "arc_weight", SliderField::Spread::logarithmic, weight,
                              [] {
                                return edit::Range{0.05, 20};
                              },
                              edit::Range{0.001, 1000}));
    add_row(button("keep_sharp", tr("Keep Its Vertex Sharp"), [this, vertex] {
      Edits(workspace).set_sharp({{0, vertex()}}, true);
      workspace.change_view([](View& changed) { changed.arc.reset(); });
    }));
  }

  Binding selection() {
    return {[this] { return view.arc ? static_cast<double>(view.arc->arc + 1) : 0; },
            [this](double number) {
              const auto& spline = document.last_spline();
              const auto count = static_cast<double>(spline ? spline->sides[view.side].size() : 0);
              const auto index = static_cast<std::size_t>(std::min(number, count));
              workspace.change_view([&](View& changed) {
                changed.arc =
                    index == 0 ? std::nullopt : std::optional(ArcPlace{view.side, index - 1, 0.5});
              });
              if (index > 0) {
                emit workspace.selected(arc().point(0.5));
              }
            }};
  }

  [[nodiscard]] QList<QStringList> arc_figures() const {
    const auto selected = workspace.selected_arc();
    if (!selected) {
      return {};
    }
    const std::array types{tr("Straight segment"), tr("Circle"),    tr("Ellipse"),
                           tr("Parabola"),         tr("Hyperbola"), tr("Cubic")};
    QList<QStringList> rows{{tr("Type"), types[static_cast<std::size_t>(arc_type(*selected))]}};
    if (selected->kind == Arc::Kind::conic && !workspace.weighable(selected)) {
      rows.append({tr("Weight"), Wording::number(selected->weight)});
    }
    const std::span<const Point> controls = edit::control_points(*selected);
    for (std::size_t k = 0; k < controls.size(); ++k) {
      const Point shown = in_input(controls[k], project().outline.frame);
      rows.append({k == 0                     ? tr("Start")
                   : k + 1 == controls.size() ? tr("End")
                                              : tr("Control point"),
                   Wording::number(shown.x, 6) + "; " + Wording::number(shown.y, 6)});
    }
    return rows;
  }

  [[nodiscard]] QList<QStringList> comparison() const {
    QList<QStringList> rows{{"", tr("Length"), tr("Bending"), tr("Distance")}};
    for (const Comparison::Entry& entry : workspace.comparison().entries()) {
      QStringList row{
          coloured("<b>" + Wording::name(entry.method) + "</b>", method_colour(entry.method))};
      if (entry.error) {
        row << ""
            << "" << tr("refused");
      } else {
        // A polygon bends only at its kinks, where the energy has no finite value.
        row << Wording::length(entry.measures.length, project().outline.frame)
            << (entry.method == Smoothing::none ? "–"
                                                : Wording::number(entry.measures.bending_energy, 3))
            << (entry.method == Smoothing::none ? "–"
                                                : Wording::number(entry.measures.distance, 2));
      }
      rows.append(row);
    }
    return rows;
  }

  void plot_curvature() {
    const auto wanted = std::pair(document.last_arc_length(), view.side);
    if (std::exchange(plotted_, wanted) == wanted) {
      return;
    }
    Chart chart{.x_label = tr("Length along the side")};
    std::vector<double> sorted{0};
    if (const auto& shore = wanted.first) {
      Chart::Curve curve{.colour = theme().sides[view.side]};
      for (const CurvatureSample& sample : curvature_samples(*shore, view.side, 300)) {
        curve.points.push_back({sample.length, sample.curvature});
        sorted.push_back(sample.curvature);
      }
      chart.x.high = shore->length(view.side);
      chart.curves.push_back(curve);
    }
    // On a real shore a few spikes would flatten all the rest, so those run off the plot.
    std::sort(sorted.begin(), sorted.end());
    const std::size_t spikes = sorted.size() / 50;
    const double usual = sorted[sorted.size() - 1 - spikes] - sorted[spikes];
    const double reach = usual > 0 ? 3 * usual : vast;
    chart.y = {std::max(sorted.front(), -reach), std::min(sorted.back(), reach)};
    const double margin = std::max(0.06 * (chart.y.high - chart.y.low), 0.1 / chart.x.high);
    chart.y = {chart.y.low - margin, chart.y.high + margin};
    plot_->show_chart(chart);
  }

  Plot* plot_;
  std::optional<std::pair<std::shared_ptr<const ArcLength>, std::size_t>> plotted_;
};

}  // namespace

Form* make_spline_details(Workspace& workspace) { return new SplineDetails(workspace); }

}  // namespace trama::ui

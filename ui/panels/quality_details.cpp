#include "panels/panel.h"

namespace trama::ui {
namespace {

constexpr int histogram_bars = 20;

/// The grid's quality: its figures before and after optimising, a histogram, and the progress made.
class QualityDetails : public Form {
  Q_DECLARE_TR_FUNCTIONS(QualityDetails)

 public:
  explicit QualityDetails(Workspace& shown)
      : Form(shown),
        histogram_(new Plot("histogram", tr("Histogram of the cells"))),
        progress_(new Plot("progress_plot", tr("Progress of the optimizer"))) {
    add_verdict();
    // Above the warnings, which it changes, so that it stays under the pointer.
    show_if(
        [this] { return workspace.is_one_block(); },
        [this] {
          add_row(switches("grid", {tr("Before"), tr("Optimized")},
                           {[this] {
                              return workspace.picture() &&
                                             workspace.picture()->kind() >= GridPicture::Kind::frame
                                         ? 1
                                         : 0;
                            },
                            [this](double optimized) {
                              workspace.make_grid(optimized != 0 ? Stage::optimized : Stage::tfi);
                            }}));
        });
    add_warnings(Page::mesh);
    QLabel* figure_table = table("figures", [this] { return figures(); });
    figure_table->setToolTip("<p>" +
                             tr("Squareness is the sine of a cell's worst angle, or its scaled "
                                "Jacobian: 1 for a rectangle, and below 0 if it is folded. The "
                                "misfit is the area under only one of the grid and the water.") +
                             "</p>");
    add_row(figure_table);

    add_heading(tr("Cells"));
    QStringList names;
    for (const Measure measure : shown_measures) {
      names << Wording::name(measure);
    }
    QComboBox* measures = choice("measure", names, measure_binding());
    measures->setAccessibleName(tr("Measure of quality"));
    add_row(side_by_side({measures, check("colours", tr("Colour"), setting(&View::colours))}));
    add_histogram();
    add_row(side_by_side(
        {enable_if(
             [this] { return workspace.picture() != nullptr; },
             button("worst_cell", tr("Worst Cell"), [this] { workspace.go_to_worst_cell(); })),
         enable_if([this] { return view.highlight.has_value(); },
                   button("clear_range", tr("All Cells"), [this] { highlight(std::nullopt); }))}));

    show_if([this] { return workspace.is_one_block() && workspace.runner().steps().size() > 1; },
            [this] {
              add_heading(tr("Squareness while optimizing"));
              add_row(progress_);
            });
    on_refresh([this] { plot_progress(); });
  }

 private:
  [[nodiscard]] QList<QStringList> figures() {
    const Pipeline& pipeline = document.pipeline();
    // Mid-drag the figures lag a moment rather than blink.
    if (pipeline.has(Stage::tfi) || !document.in_gesture()) {
      meshes_ = {pipeline.tfi(), pipeline.optimized()};
    }
    const auto& picture = workspace.picture();
    const Frame& frame = project().outline.frame;
    const bool compared = workspace.is_one_block();
    const bool body = goes_round_a_body(workspace.layout());
    const std::vector<const Mesh*> meshes =
        compared
            ? std::vector{meshes_[0].get(), meshes_[1].get()}
            : std::vector{picture && !workspace.picture_out_of_date() ? picture->mesh() : nullptr};
    QList<QStringList> rows;
    const auto add = [&](bool shown, const QString& name,
                         const std::function<QString(const Mesh&)>& figure) {
      if (shown) {
        rows.append(QStringList{name});
        for (const Mesh* mesh : meshes) {
          rows.back() << (mesh != nullptr ? figure(*mesh) : "–");
        }
      }
    };
    const auto fixed = [](double value, int decimals) {
      return QLocale().toString(value, 'f', decimals);
    };
    if (compared) {
      rows.append(
          {"", coloured(tr("Before"), theme().faint), coloured(tr("After"), theme().faint)});
    }
    add(compared, tr("Cells not convex"),
        [](const Mesh& mesh) { return Wording::count(mesh.quality.non_convex_cells); });
    add(true, tr("Worst squareness"),
        [&](const Mesh& mesh) { return fixed(mesh.quality.min_scaled_jacobian, 3); });
    add(true, tr("Mean squareness"),
        [&](const Mesh& mesh) { return fixed(mesh.quality.mean_scaled_jacobian, 3); });
    add(!body, tr("Misfit"), [](const Mesh& mesh) { return Wording::misfit(mesh.misfit); });
    add(!compared && !body, tr("Cells on land"),
        [](const Mesh& mesh) { return Wording::count(mesh.cells_on_land); });
    add(!compared && !body, tr("Largest aspect ratio"),
        [&](const Mesh& mesh) { return fixed(mesh.quality.max_aspect_ratio, 1); });
    add(!compared, tr("Largest growth"),
        [&](const Mesh& mesh) { return fixed(mesh.quality.max_growth, 2); });
    add(workspace.layout() == Layout::orthogonal, tr("Largest cosine"),
        [&](const Mesh& mesh) { return fixed(mesh.quality.max_cosine, 3); });
    add(!compared && !body, tr("Smallest cell"),
        [&](const Mesh& mesh) { return Wording::length(mesh.quality.min_cell_size, frame); });
    add(!compared && !body, tr("Largest cell"),
        [&](const Mesh& mesh) { return Wording::length(mesh.quality.max_cell_size, frame); });
    return rows;
  }

  Binding measure_binding() {
    return {[this] {
              return static_cast<double>(
                  std::find(shown_measures.begin(), shown_measures.end(), view.measure) -
                  shown_measures.begin());
            },
            [this](double index) {
              workspace.change_view([&](View& changed) {
                changed.measure = shown_measures.at(static_cast<std::size_t>(index));
                changed.highlight.reset();
              });
            }};
  }

  void add_histogram() {
    histogram_->setToolTip(tr("Click a bar, or drag over several, to highlight their cells"));
    connect(histogram_, &Plot::pressed, this, [this](Point point) {
      first_bar_ = bar_of(point.x);
      const edit::Range range = range_of(first_bar_, first_bar_);
      highlight(view.highlight == range ? std::nullopt : std::optional(range));
    });
    connect(histogram_, &Plot::dragged, this, [this](Point point) {
      highlight(
          range_of(std::min(first_bar_, bar_of(point.x)), std::max(first_bar_, bar_of(point.x))));
    });
    histogram_->setFocusPolicy(Qt::TabFocus);
    connect(histogram_, &Plot::stepped, this, [this](int step) {
      first_bar_ = ((view.highlight ? first_bar_ + step : std::min(step, 0)) + histogram_bars) %
                   histogram_bars;
      highlight(range_of(first_bar_, first_bar_));
    });
    add_row(histogram_);
    on_refresh([this] { plot_histogram(); });
  }

  [[nodiscard]] int bar_of(double value) const {
    return std::min(static_cast<int>(histogram_bars * scale_.fraction(value)), histogram_bars - 1);
  }
  [[nodiscard]] double edge(int bar) const { return scale_.value(bar / double{histogram_bars}); }
  // The outer bars hold all that lies beyond the scale.
  [[nodiscard]] edit::Range range_of(int first, int last) const {
    return {first == 0 ? -edit::Box::far : edge(first),
            last + 1 == histogram_bars ? edit::Box::far : edge(last + 1)};
  }
  void highlight(std::optional<edit::Range> range) {
    workspace.change_view([&](View& changed) { changed.highlight = range; });
  }

  void plot_histogram() {
    const auto& picture = workspace.picture();
    const auto wanted = std::tuple(picture, view.measure, view.highlight);
    // A drag's time goes to the canvas.
    if (document.in_gesture() || std::exchange(counted_, wanted) == wanted) {
      return;
    }
    std::array<double, histogram_bars> counts{};
    if (picture) {
      scale_ = picture->scale(view.measure);
      for (const double value : picture->values(view.measure)) {
        counts[static_cast<std::size_t>(bar_of(value))] += std::isnan(value) ? 0 : 1;
      }
    }
    // Counts are on a logarithmic axis, since the few bad cells are the ones that matter.
    Chart chart{.x = {scale_.low, scale_.high},
                .y = {0.5, 1.5 * std::max(*std::max_element(counts.begin(), counts.end()), 20.0)},
                .logarithmic_x = scale_.logarithmic,
                .logarithmic_y = true};
    for (int bar = 0; bar < histogram_bars; ++bar) {
      if (const double count = counts[static_cast<std::size_t>(bar)]; count > 0) {
        chart.bars.push_back({{edge(bar), edge(bar + 1)},
                              count,
                              quality_colour(scale_.badness((bar + 0.5) / histogram_bars))});
      }
    }
    if (view.highlight) {
      chart.band = {std::max(view.highlight->low, scale_.low),
                    std::min(view.highlight->high, scale_.high)};
    }
    histogram_->show_chart(chart);
  }

  void plot_progress() {
    const std::vector<StepFigures> steps = workspace.runner().steps();
    const auto wanted = std::pair(steps.size(), steps.empty() ? 0 : steps.back().mean);
    if (steps.size() < 2 || document.in_gesture() ||
        std::exchange(plotted_steps_, wanted) == wanted) {
      return;
    }
    Chart chart{.x_label = tr("Step"),
                .x = {0, static_cast<double>(steps.size() - 1)},
                .y = {0, 1.05},
                .whole_x = true};
    chart.curves = {{{}, theme().sides[2], tr("mean")}, {{}, theme().accent, tr("worst")}};
    for (const StepFigures& step : steps) {
      const auto x = static_cast<double>(chart.curves[0].points.size());
      chart.curves[0].points.push_back({x, step.mean});
      chart.curves[1].points.push_back({x, step.worst});
      chart.y.low = std::min(chart.y.low, step.worst - 0.05);
    }
    progress_->show_chart(chart);
  }

  Plot* histogram_;
  Plot* progress_;
  Scale scale_;
  int first_bar_ = 0;
  std::array<std::shared_ptr<const Mesh>, 2> meshes_;
  std::optional<std::tuple<std::shared_ptr<const GridPicture>, Measure, std::optional<edit::Range>>>
      counted_;
  std::pair<std::size_t, double> plotted_steps_;
};

}  // namespace

Form* make_quality_details(Workspace& workspace) { return new QualityDetails(workspace); }

}  // namespace trama::ui

#include "panels/law_form.h"

#include <QToolButton>

namespace trama::ui {

void LawForm::add_law_rows() {
  add_row(tr("Law"),
          choice("law",
                 {tr("Auto"), tr("Uniform"), tr("Exponential"), tr("Quadratic"), tr("Geometric"),
                  tr("Tanh"), tr("Curvature")},
                 {[this] { return static_cast<double>(law().kind); },
                  [this](double index) {
                    choose_kind(static_cast<Law::Kind>(static_cast<int>(index)));
                  }}),
          tr("How nodes are spread along the side. Those of an Auto side may slide to make a "
             "better grid."));
  show_if([this] { return !preset_names().empty(); }, [this] { add_presets(); });
  for (std::size_t index = 0; index < law().values.size(); ++index) {
    show_if([this, index] { return index < static_cast<std::size_t>(parameter_names().size()); },
            [this, index] { add_parameter(index); });
  }
  add_plot();
  add_row(check("same_opposite", tr("Same law on the opposite side"),
                {[this] { return mirrored() ? 1 : 0; },
                 [this](double on) {
                   workspace.change_view([&](View& changed) { changed.same_opposite = on != 0; });
                   document.edit(tr("Change Law"), [&](Project& changed) {
                     if (on != 0) {
                       changed.grid.laws[(view.side + 2) % 4] = law();
                     }
                   });
                 }}));
}

bool LawForm::mirrored() const {
  return view.same_opposite && law() == project().grid.laws[(view.side + 2) % 4];
}

QStringList LawForm::preset_names() const {
  switch (law().kind) {
    case Law::Kind::exponential:
    case Law::Kind::geometric:
      return {tr("Start") + "+", tr("Start"), tr("End"), tr("End") + "+"};
    case Law::Kind::quadratic:
      return {tr("Centre"), tr("Ends"), tr("Start"), tr("End")};
    case Law::Kind::tanh:
      return {tr("Ends"), tr("Start"), tr("End"), tr("Centre")};
    case Law::Kind::curvature:
      return {tr("Slight"), tr("Mild"), tr("Marked"), tr("Strong")};
    default:
      return {};
  }
}

// The label and the explanation of each.
QList<QStringList> LawForm::parameter_names() const {
  switch (law().kind) {
    case Law::Kind::exponential:
      return {{"A", tr("Positive clusters nodes at the start of the side, negative at its end")}};
    case Law::Kind::quadratic:
      return {{"X0", tr("The share of the nodes that come before the joint")},
              {"V", tr("The share of the length that comes before the joint")},
              {"M", tr("The step at the joint, relative to an even step")}};
    case Law::Kind::geometric:
      return {{tr("Ratio"), tr("Each step over the one before")}};
    case Law::Kind::tanh:
      return {{tr("First"), tr("The length of the first step")},
              {tr("Last"), tr("The length of the last step")}};
    case Law::Kind::curvature:
      return {{"W", tr("The share of the nodes that go where the side turns")}};
    default:
      return {};
  }
}

void LawForm::set_law(const Law& wanted) {
  const bool both = mirrored();
  document.edit(tr("Change Law"), [&](Project& changed) {
    changed.grid.laws[view.side] = wanted;
    if (both) {
      changed.grid.laws[(view.side + 2) % 4] = wanted;
    }
  });
}

void LawForm::choose_kind(Law::Kind kind) {
  if (kind != law().kind) {
    // An exponential law starts gently; the others start with their first preset.
    const std::vector<Law> laws = edit::presets_for(kind, extent());
    const bool gentle = kind == Law::Kind::exponential || kind == Law::Kind::geometric;
    set_law(laws.empty() ? Law{kind} : laws[gentle ? 1 : 0]);
  }
}

void LawForm::add_presets() {
  const auto laws = [this] { return edit::presets_for(law().kind, extent()); };
  QWidget* row = switches(
      "preset", QStringList(4),
      {[this, laws] {
         const std::vector<Law> all = laws();
         return static_cast<double>(std::find(all.begin(), all.end(), law()) - all.begin());
       },
       [this, laws](double index) { set_law(laws().at(static_cast<std::size_t>(index))); }});
  on_refresh([this, buttons = row->findChildren<QToolButton*>()] {
    const QStringList names = preset_names();
    for (qsizetype k = 0; k < names.size(); ++k) {
      buttons[k]->setText(names[k]);
      buttons[k]->setToolTip(tr("Preset: where the nodes cluster, or how much"));
    }
  });
  add_row(row);
}

void LawForm::add_parameter(std::size_t index) {
  const Binding value{[this, index] { return law().values[index]; },
                      [this, index](double moved) {
                        Law changed = law();
                        changed.values[index] = moved;
                        // Only a quadratic law's parameters limit each other.
                        set_law(changed.kind == Law::Kind::quadratic
                                    ? edit::kept_rising(changed, extent())
                                    : changed);
                      }};
  auto* field =
      new SliderField("parameter" + QString::number(index + 1), SliderField::Spread::even);
  connect_slider(field, value);
  QLabel* caption = add_row("", field);
  on_refresh([this, index, field, caption] {
    const QStringList names = parameter_names().value(static_cast<qsizetype>(index));
    if (names.empty()) {
      return;
    }
    caption->setText(names.front());
    caption->setToolTip(names.back());
    field->setToolTip(names.back());
    field->set_label(names.back());
    const bool ratio = law().kind == Law::Kind::tanh || law().kind == Law::Kind::geometric;
    field->set_spread(ratio ? SliderField::Spread::logarithmic : SliderField::Spread::even);
    // Typing may go past the slider, as a boundary layer's first step does, but never backwards.
    const edit::Range range = edit::parameter_ranges(law(), extent())[index];
    const edit::Range limits = ratio                                  ? edit::Range{1 / vast, vast}
                               : law().kind == Law::Kind::exponential ? edit::Range{-vast, vast}
                                                                      : range;
    field->show_value(law().values[index], range, limits);
  });
}

void LawForm::add_plot() {
  auto* plot = new Plot("law_plot", tr("The law: each node's fraction of the side's length"));
  plot->setToolTip(tr("Drag the point to change the law"));
  plot->setMinimumHeight(6 * fontMetrics().height());
  connect(plot, &Plot::pressed, &document, &Document::begin_gesture);
  connect(plot, &Plot::released, &document, &Document::end_gesture);
  connect(plot, &Plot::dragged, this, [this](Point handle) {
    if (edit::law_handle(law(), extent())) {
      set_law(edit::law_through(law(), extent(), handle));
    }
  });
  on_refresh([this, plot,
              plotted = std::tuple<Law, std::size_t, std::size_t,
                                   std::shared_ptr<const ArcLength>>()]() mutable {
    const auto wanted = std::tuple(law(), view.side, extent().nodes, document.last_arc_length());
    if (std::exchange(plotted, wanted) != wanted) {
      plot->show_chart(chart());
    }
  });
  add_row(plot);
}

Chart LawForm::chart() const {
  constexpr std::size_t most_dots = 41;
  constexpr std::size_t most_samples = 80;
  Chart made{.x = {-0.02, 1.02}, .y = {-0.06, 1.06}, .handle = edit::law_handle(law(), extent())};
  const auto& shore = document.last_arc_length();
  std::vector<double> fractions;
  // A law that does not suit the side has no curve; the TFI stage says why.
  if (!shore || !attempt([&] {
                   fractions = node_fractions(law(), extent().nodes, *shore, view.side);
                 }).succeeded()) {
    return made;
  }
  Chart::Curve curve{.colour = theme().edited_side};
  const std::size_t count = std::min(fractions.size(), most_samples);
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t node = k * (fractions.size() - 1) / (count - 1);
    curve.points.push_back({static_cast<double>(node) / extent().steps(), fractions[node]});
  }
  made.curves = {curve};
  if (fractions.size() <= most_dots) {
    curve.dots = true;
    made.curves.push_back(curve);
  }
  return made;
}

}  // namespace trama::ui

#include "panels/law_form.h"

#include <QToolButton>

namespace trama::ui {

void LawForm::add_law_rows() {
  QStringList titles;
  std::size_t most_presets = 0;
  for (const LawRow& each : law_rows()) {
    titles << Wording::from_library(each.title);
    most_presets = std::max(most_presets, each.presets.size());
  }
  add_row(tr("Law"),
          choice("law", titles,
                 {[this] { return static_cast<double>(law().kind); },
                  [this](double index) {
                    choose_kind(static_cast<Law::Kind>(static_cast<int>(index)));
                  }}),
          tr("How nodes are spread along the side. Those of a side without a law may slide to make "
             "a better grid."));
  show_if([this] { return !row().presets.empty(); }, [&] { add_presets(most_presets); });
  for (std::size_t index = 0; index < law().values.size(); ++index) {
    show_if([this, index] { return index < row().parameters.size(); },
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

void LawForm::set_law(const Law& wanted) {
  workspace.change_view([](View& changed) { changed.editing_law = true; });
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
    set_law(edit::first_law(kind, extent()));
  }
}

void LawForm::add_presets(std::size_t most) {
  const auto laws = [this] { return edit::presets_for(law().kind, extent()); };
  QWidget* presets = switches(
      "preset", QStringList(static_cast<qsizetype>(most)),
      {[this, laws] {
         const std::vector<Law> all = laws();
         return static_cast<double>(std::find(all.begin(), all.end(), law()) - all.begin());
       },
       [this, laws](double index) { set_law(laws().at(static_cast<std::size_t>(index))); }});
  on_refresh([this, buttons = presets->findChildren<QToolButton*>()] {
    std::size_t k = 0;
    for (QToolButton* each : buttons) {
      each->setVisible(k < row().presets.size());
      each->setText(
          Wording::from_library(k < row().presets.size() ? row().presets[k].title : row().title));
      each->setToolTip(tr("Preset: where the nodes cluster, or how much"));
      ++k;
    }
  });
  add_row(presets);
}

void LawForm::add_parameter(std::size_t index) {
  const Binding value{[this, index] { return law().values[index]; },
                      [this, index](double moved) {
                        set_law(edit::with_parameter(law(), extent(), index, moved));
                      }};
  auto* field =
      new SliderField("parameter" + QString::number(index + 1), SliderField::Spread::even);
  connect_slider(field, value);
  QLabel* caption = add_row("", field);
  on_refresh([this, index, field, caption] {
    if (index >= row().parameters.size()) {
      return;
    }
    const LawParameter& parameter = row().parameters[index];
    const QString help = Wording::from_library(parameter.help);
    caption->setText(Wording::from_library(parameter.title));
    caption->setToolTip(help);
    field->setToolTip(help);
    field->set_label(help);
    field->set_spread(parameter.is_ratio ? SliderField::Spread::logarithmic
                                         : SliderField::Spread::even);
    const edit::Range range = parameter.useful(law(), extent());
    field->show_value(law().values[index], range, parameter.typed.value_or(range));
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
              plotted = std::tuple<Law, bool, std::size_t, std::size_t,
                                   std::shared_ptr<const ArcLength>>()]() mutable {
    const auto wanted =
        std::tuple(law(), view.editing_law, view.side, extent().nodes, document.last_arc_length());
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
  Chart::Curve curve{.colour = view.editing_law ? theme().edited_side : theme().sides[view.side]};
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

#include "panels/panel.h"

namespace trama::ui {
namespace {

class ReparametrizePanel : public Form {
  Q_DECLARE_TR_FUNCTIONS(ReparametrizePanel)

 public:
  explicit ReparametrizePanel(Workspace& shown) : Form(shown) {
    add_heading(tr("Arc length"));
    NumberField* accuracy =
        number("accuracy", 3, {1e-14, 0.1},
               option(tr("Change Accuracy"), &Project::arc_length, &ArcLengthOptions::accuracy));
    accuracy->step_by_decades();
    add_row(tr("Accuracy"), accuracy,
            tr("The largest error of a length, as a fraction of its side."));
    add_row(table("lengths", [this] { return lengths(); }));

    add_heading(tr("Show"));
    add_row(
        check("nodes_before", tr("Nodes before, at equal t (dots)"), setting(&View::nodes_before)));
    add_row(check("nodes_after", tr("Nodes after, at equal length (circles)"),
                  setting(&View::nodes_after)));
    add_row(tr("Nodes on a side"),
            number("sample_nodes", 0, {2, 1000}, setting(&View::sample_nodes)),
            tr("Only for this picture. The grid's size is set in TFI Mesh."));

    add_footer(button("reparametrize_generate", tr("Generate"),
                      [this] { workspace.go_to(Page::reparametrize); }),
               Weight::plain, [this] { return workspace.runner().out_of_date(Stage::arc_length); });
    add_footer(button("reparametrize_accept", tr("Accept"), [this] { accept(); }), Weight::main);
  }

 private:
  [[nodiscard]] QList<QStringList> lengths() const {
    QList<QStringList> rows{
        {"", tr("Arcs"), Wording::with_unit(tr("Length"), project().outline.frame)}};
    const auto shore = document.pipeline().arc_length();
    for (std::size_t side = 0; side < 4; ++side) {
      rows.append({coloured(tr("Side %1").arg(side + 1), theme().sides[side]),
                   shore ? Wording::count(shore->spline().sides[side].size()) : "–",
                   shore ? Wording::number(shore->length(side), 10) : "–"});
    }
    return rows;
  }

  void accept() {
    workspace.go_to(Page::mesh);
    emit workspace.noticed(
        {Notice::Kind::success,
         tr("The reparametrization is accepted."),
         {{tr("Save as .rls…"), [this] { emit workspace.requested(Request::save_arc_length); }}}});
  }
};

/// Plots of a side's length against its parameter, and of the inverse.
class ReparametrizeDetails : public Form {
  Q_DECLARE_TR_FUNCTIONS(ReparametrizeDetails)

 public:
  explicit ReparametrizeDetails(Workspace& shown)
      : Form(shown),
        length_(new Plot("length_plot", tr("Length s(t)"))),
        inverse_(new Plot("inverse_plot", tr("Its inverse t(s)"))) {
    add_heading(length_->accessibleName());
    add_row(tr("Side"), side_switches());
    add_row(length_);
    add_heading(inverse_->accessibleName());
    add_row(inverse_);
    on_refresh([this] { plot(); });
  }

 private:
  void plot() {
    constexpr int samples = 300;
    const auto wanted = std::pair(document.pipeline().arc_length(), view.side);
    if (std::exchange(plotted_, wanted) == wanted) {
      return;
    }
    const QString parameter = tr("Parameter t");
    const QString along = Wording::with_unit(tr("Length s"), project().outline.frame);
    Chart forward{.x_label = parameter, .y_label = along};
    Chart back{.x_label = along, .y_label = parameter};
    if (const auto& shore = wanted.first) {
      const auto arcs = static_cast<double>(shore->spline().sides[view.side].size());
      const double length = shore->length(view.side);
      forward.y.high = back.x.high = length;
      forward.curves = {{{{0, 0}, {1, length}}, faded(theme().faint, 0.5), {}, false, true},
                        {{}, theme().sides[view.side]}};
      back.curves = {{{{0, 0}, {length, 1}}, faded(theme().faint, 0.5), {}, false, true},
                     {{}, theme().sides[view.side]}};
      for (int k = 0; k <= samples; ++k) {
        const double part = k / double{samples};
        forward.curves.back().points.push_back({part, shore->length_at(view.side, part * arcs)});
        back.curves.back().points.push_back(
            {part * length, shore->parameter(view.side, part * length) / arcs});
      }
    }
    length_->show_chart(forward);
    inverse_->show_chart(back);
  }

  Plot* length_;
  Plot* inverse_;
  std::optional<std::pair<std::shared_ptr<const ArcLength>, std::size_t>> plotted_;
};

}  // namespace

Panel make_reparametrize_panel(Workspace& workspace) {
  return {ReparametrizePanel::tr("Reparametrize"),
          ReparametrizePanel::tr("Equal steps of a spline's own parameter t are not equal steps "
                                 "along the shore. This stage "
                                 "measures the length s(t) of each side and inverts it, so that "
                                 "nodes can be placed by true "
                                 "length. It seldom needs a change."),
          new ReparametrizePanel(workspace), new ReparametrizeDetails(workspace)};
}

}  // namespace trama::ui

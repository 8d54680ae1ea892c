#include "bed/bed.h"
#include "panels/panel.h"
#include "project/report.h"

namespace trama::ui {
namespace {

/// The depths in figures, before and after smoothing, and the boundaries that a model will find.
class BedDetails : public Form {
  Q_DECLARE_TR_FUNCTIONS(BedDetails)

 public:
  explicit BedDetails(Workspace& shown) : Form(shown) {
    add_verdict();
    add_warnings(Page::bed);
    add_heading(tr("Depths"));
    show_if([this] { return !has_depths(); },
            [this] {
              add_row(note("no_depths",
                           [] { return tr("Load a bed to give the cells their depths."); }));
            });
    show_if([this] { return has_depths(); },
            [this] { add_row(table("depths", [this] { return depths(); })); });
    show_if([this] { return mesh() != nullptr && !mesh()->boundaries.empty(); },
            [this] {
              add_heading(tr("Boundaries"));
              add_row(table("boundaries", [this] { return boundaries(); }));
            });
  }

 private:
  [[nodiscard]] const Mesh* mesh() const {
    return workspace.picture() && !workspace.picture_out_of_date() ? workspace.picture()->mesh()
                                                                   : nullptr;
  }
  [[nodiscard]] bool has_depths() const {
    return mesh() != nullptr && workspace.picture()->depths() != nullptr;
  }

  [[nodiscard]] QList<QStringList> depths() {
    const Pipeline& pipeline = document.pipeline();
    // Mid-drag the figures lag a moment rather than blink.
    if (pipeline.optimized() &&
        std::exchange(measured_, pipeline.optimized()) != pipeline.optimized()) {
      facts_.reset();
      std::ignore = attempt([&] { facts_ = bed_facts(pipeline); });
    }
    if (!facts_) {
      return {};
    }
    const auto metres = [](double depth) { return Wording::number(depth) + " m"; };
    const auto fixed = [](double value) { return QLocale().toString(value, 'f', 3); };
    return {{tr("Shallowest"), metres(facts_->min_depth)},
            {tr("Mean"), metres(facts_->mean_depth)},
            {tr("Deepest"), metres(facts_->max_depth)},
            {tr("Volume"), project().outline.frame.crs.empty() ? Wording::number(facts_->volume)
                                                               : Wording::volume(facts_->volume)},
            {tr("Slope (rx0) before smoothing"), fixed(facts_->rx0_unsmoothed)},
            {tr("Slope (rx0) after"), project().bed.rx0 ? fixed(facts_->rx0) : "–"}};
  }

  [[nodiscard]] QList<QStringList> boundaries() const {
    QList<QStringList> rows{
        {"", coloured(tr("Edges"), theme().faint), coloured(tr("Length"), theme().faint)}};
    if (mesh() == nullptr) {
      return rows;
    }
    for (const NamedBoundary& boundary : mesh()->boundaries) {
      double length = 0;
      for (const edit::RimLine& line : workspace.picture()->rim()) {
        length += line.name == boundary.name ? edit::path_length(line.points) : 0;
      }
      rows.append({coloured(QString::fromStdString(boundary.name).toHtmlEscaped(),
                            boundary.kind == NamedBoundary::Kind::open ? theme().open_boundary
                                                                       : theme().ink),
                   Wording::count(boundary.edges.size()),
                   Wording::length(length, project().outline.frame)});
    }
    return rows;
  }

  std::shared_ptr<const Mesh> measured_;
  std::optional<BedFacts> facts_;
};

}  // namespace

Form* make_bed_details(Workspace& workspace) { return new BedDetails(workspace); }

}  // namespace trama::ui

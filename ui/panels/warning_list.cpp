#include "panels/warning_list.h"

#include <QPushButton>
#include <QVBoxLayout>

#include "model/grid_edits.h"
#include "model/wording.h"
#include "widgets/banner.h"

namespace trama::ui {
namespace {

// More would push the panel's figures off a small screen, so the rest wait behind a button.
constexpr std::size_t first_warnings = 3;

}  // namespace

WarningList::WarningList(Workspace& workspace, Page page) : workspace_(workspace), page_(page) {
  setObjectName("warnings");
  setAccessibleName(tr("Warnings"));
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 4, 0, 0);
  column->setSpacing(4);
}

void WarningList::refresh() {
  // Warnings that a drag or a running stage is about to replace would only flicker.
  if (workspace_.document().in_gesture() ||
      (workspace_.runner().job().busy() && !workspace_.runner().frame())) {
    return;
  }
  const Warnings warnings = workspace_.warnings(page_);
  if (std::exchange(listed_, warnings) != warnings) {
    list(first_warnings);
  }
}

void WarningList::list(std::size_t most) {
  while (const std::unique_ptr<QLayoutItem> item{layout()->takeAt(0)}) {
    item->widget()->hide();
    item->widget()->deleteLater();
  }
  const std::size_t shown = listed_.size() <= most + 1 ? listed_.size() : most;
  QStringList offered;  // Several warnings may have one remedy.
  for (const Message& warning : std::span(listed_).first(shown)) {
    std::vector<Notice::Offer> remedies = GridEdits(workspace_).remedies(warning);
    std::erase_if(remedies,
                  [&](const Notice::Offer& remedy) { return offered.contains(remedy.label); });
    for (const Notice::Offer& remedy : remedies) {
      offered << remedy.label;
    }
    auto* card = new Banner("warning", Banner::Shape::item);
    layout()->addWidget(card);
    card->show_notice({Notice::Kind::warning,
                       Wording::sentence(warning, workspace_.project().outline.frame), remedies});
    if (const auto point = workspace_.point_of(warning)) {
      card->setToolTip(tr("Click to see the place"));
      card->on_click([this, at = *point] { emit workspace_.pointed_at({at, at}); });
    }
  }
  if (shown < listed_.size()) {
    auto* more = new QPushButton(tr("Show %1 More Warnings").arg(listed_.size() - shown));
    more->setObjectName("more_warnings");
    connect(more, &QPushButton::clicked, this, [this] { list(listed_.size()); });
    layout()->addWidget(more);
  }
}

}  // namespace trama::ui

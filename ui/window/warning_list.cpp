#include "window/warning_list.h"

#include "model/wording.h"
#include "widgets/theme.h"

namespace trama::ui {

WarningList::WarningList(Workspace& workspace) : workspace_(workspace) {
  setObjectName("warnings");
  setAccessibleName(tr("Warnings"));
  setWordWrap(true);
  setTextElideMode(Qt::ElideNone);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setVerticalScrollMode(ScrollPerPixel);
  setStyleSheet(
      QString("QListWidget { border: none; border-top: 1px solid palette(mid); background: %1 }")
          .arg(blend(theme().paper, theme().warning, 0.08).name()));
  setIconSize({16, 16});
  hide();
  workspace.announce();
  const auto show_place = [this](QListWidgetItem* item) {
    if (const auto point = workspace_.point_of(listed_.at(static_cast<std::size_t>(row(item))))) {
      emit workspace_.pointed_at({*point, *point});
    }
  };
  connect(this, &QListWidget::itemClicked, this, show_place);
  connect(this, &QListWidget::itemActivated, this, show_place);
  connect(&workspace, &Workspace::changed, this, &WarningList::refresh);
}

void WarningList::refresh() {
  // Warnings that a drag or a running stage is about to replace would only flicker.
  if (workspace_.document().in_gesture() ||
      (workspace_.runner().job().busy() && !workspace_.runner().frame())) {
    return;
  }
  const Warnings warnings = workspace_.warnings();
  if (std::exchange(listed_, warnings) == warnings) {
    fit_height();
    return;
  }
  clear();
  const QIcon symbol = icon("warning", theme().warning);
  for (const Message& warning : listed_) {
    auto* item = new QListWidgetItem(
        symbol, Wording::sentence(warning, workspace_.project().outline.frame), this);
    if (workspace_.point_of(warning)) {
      item->setToolTip(tr("Click to see the place"));
    }
  }
  setVisible(!listed_.empty());
  fit_height();
}

void WarningList::fit_height() {
  // The Contour panel has room to spare; the others need theirs for plots.
  const int most_lines = workspace_.view().page == Page::contour ? 17 : 7;
  // Measured here for the narrowest list, since Qt's own measure changes with the scroll bar that
  // it causes.
  constexpr int icon_and_margins = 34;
  const int room = parentWidget()->minimumWidth() - icon_and_margins -
                   style()->pixelMetric(QStyle::PM_ScrollBarExtent);
  int needed = 2;
  for (int k = 0; k < count(); ++k) {
    const int height =
        fontMetrics().boundingRect(0, 0, room, 0, Qt::TextWordWrap, item(k)->text()).height() + 8;
    item(k)->setSizeHint({room, height});
    needed += height;
  }
  setFixedHeight(std::min(needed, most_lines * fontMetrics().height() + 10));
}

}  // namespace trama::ui

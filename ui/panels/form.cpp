#include "panels/form.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include "model/wording.h"
#include "panels/warning_list.h"
#include "widgets/theme.h"

namespace trama::ui {

Form::Form(Workspace& shown)
    : workspace(shown),
      document(shown.document()),
      view(shown.view()),
      column_(new QVBoxLayout),
      footer_(new QHBoxLayout) {
  column_->setSpacing(5);
  column_->setContentsMargins(12, 4, 12, 4);
  column_->addStretch(1);
  auto* sheet = new QWidget;
  sheet->setLayout(column_);
  auto* scroller = new QScrollArea;
  scroller->setWidget(sheet);
  scroller->setWidgetResizable(true);
  scroller->setFrameShape(QFrame::NoFrame);
  scroller->setFocusPolicy(Qt::NoFocus);
  auto* whole = new QVBoxLayout(this);
  whole->setContentsMargins({});
  whole->setSpacing(0);
  whole->addWidget(scroller, 1);
  whole->addLayout(footer_);
  connect(&workspace, &Workspace::changed, this, &Form::refresh);
}

void Form::add_heading(const QString& title) {
  auto* label = new QLabel(title);
  QFont bold = label->font();
  bold.setBold(true);
  label->setFont(bold);
  label->setContentsMargins(0, 7, 0, 0);
  ++sections_;
  add_row(label);
}

void Form::add_row(QWidget* widget) {
  // Spare room goes to the plots first.
  column_->insertWidget(column_->count() - 1, widget,
                        widget->inherits("trama::ui::Plot") ? 100 : 0);
  rows_.push_back({widget, sections_});
  watch_fields(widget);
}

void Form::watch_fields(QWidget* widget) {
  for (QWidget* control : widget->findChildren<QWidget*>() + QList{widget}) {
    if (control->inherits("QAbstractSpinBox") || control->inherits("QComboBox") ||
        control->inherits("QSlider") || control->inherits("QLineEdit")) {
      control->setFocusPolicy(Qt::StrongFocus);
      control->installEventFilter(this);
    }
  }
}

QLabel* Form::add_row(const QString& label, QWidget* widget, const QString& explanation) {
  auto* caption = new QLabel(label);
  caption->setBuddy(widget);
  add_row(side_by_side({caption, widget}));
  rows_.back().caption = caption;
  for (QWidget* control : widget->findChildren<QWidget*>() + QList{widget}) {
    if (control->accessibleName().isEmpty() && qobject_cast<QAbstractButton*>(control) == nullptr) {
      control->setAccessibleName(label);
    }
  }
  if (!explanation.isEmpty()) {
    // Only rich text is wrapped.
    caption->setToolTip("<p>" + explanation.toHtmlEscaped() + "</p>");
    widget->setToolTip(caption->toolTip());
    widget->setAccessibleDescription(explanation);
  }
  return caption;
}

void Form::add_length_row(const QString& label, QWidget* widget, const QString& explanation) {
  on_refresh([this, label, caption = add_row(label, widget, explanation)] {
    caption->setText(Wording::with_unit(label, project().outline.frame));
  });
}

void Form::add_warnings(Page page) {
  auto* list = new WarningList(workspace, page);
  on_refresh([list] { list->refresh(); });
  show_if([list] { return !list->empty(); }, [&] { add_row(list); });
}

void Form::add_footer(QPushButton* button, Weight weight, const Condition& condition) {
  footer_->setContentsMargins(12, 6, 12, 8);
  footer_->setSpacing(6);
  button->setMinimumHeight(2 * fontMetrics().height());
  button->installEventFilter(this);
  footer_->addWidget(button, weight == Weight::main ? 3 : 2);
  if (condition) {
    on_refresh([button, condition] { button->setVisible(condition()); });
  }
  if (weight != Weight::main) {
    return;
  }
  const Theme& colours = theme();
  button->setStyleSheet(
      QString("QPushButton { background: %1; color: %2; border: 2px solid %1; border-radius: "
              "3px; padding: 0 8px; font-weight: bold }"
              "QPushButton:hover, QPushButton:pressed { background: %3 }"
              "QPushButton:focus { border-color: %4 }"
              "QPushButton:disabled { background: palette(mid); border-color: palette(mid) }")
          .arg(colours.accent.name(), colours.paper.name(),
               blend(colours.accent, colours.ink, 0.2).name(), colours.ink.name()));
}

void Form::show_if(const Condition& condition, const Action& add) {
  const std::size_t first = rows_.size();
  add();
  for (std::size_t row = first; row < rows_.size(); ++row) {
    rows_[row].conditions.push_back(condition);
  }
}

QWidget* Form::enable_if(const Condition& condition, QWidget* widget) {
  on_refresh([condition, widget] { widget->setEnabled(condition()); });
  return widget;
}

void Form::refresh() {
  if (!isVisible()) {
    return;
  }
  for (const Action& refresher : refreshers_) {
    refresher();
  }
  for (const Row& row : rows_) {
    row.widget->setVisible(std::all_of(row.conditions.begin(), row.conditions.end(),
                                       [](const Condition& holds) { return holds(); }));
  }
  align_captions();
}

void Form::align_captions() {
  std::map<int, int> widths;  // By section.
  for (const Row& row : rows_) {
    if (row.caption != nullptr && !row.widget->isHidden()) {
      widths[row.section] =
          std::max(widths[row.section], fontMetrics().horizontalAdvance(row.caption->text()) + 4);
    }
  }
  for (const Row& row : rows_) {
    if (row.caption != nullptr) {
      row.caption->setFixedWidth(widths[row.section]);
    }
  }
}

void Form::showEvent(QShowEvent* /*event*/) { refresh(); }

bool Form::eventFilter(QObject* watched, QEvent* event) {
  // A main button gives way to the next one, which the rest of a double click must not press.
  if (qobject_cast<QPushButton*>(watched) != nullptr) {
    return event->type() == QEvent::MouseButtonDblClick;
  }
  // A field's own Ctrl+Z and Ctrl+E would hide the window's.
  if (event->type() == QEvent::ShortcutOverride) {
    const auto* key = static_cast<QKeyEvent*>(event);
    return key->modifiers().testFlag(Qt::ControlModifier) &&
           (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y || key->key() == Qt::Key_E);
  }
  // The wheel scrolls the column. It must not change a value that happens to pass under it.
  if (event->type() == QEvent::Wheel && !static_cast<QWidget*>(watched)->hasFocus()) {
    event->ignore();
    return true;
  }
  return false;
}

}  // namespace trama::ui

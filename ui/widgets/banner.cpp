#include "widgets/banner.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include "widgets/theme.h"

namespace trama::ui {
namespace {

constexpr std::chrono::seconds good_news_lifetime{8};

}  // namespace

Banner::Banner(const QString& name, Shape shape)
    : shape_(shape), symbol_(new QLabel), text_(new QLabel), offers_(new QVBoxLayout) {
  setObjectName(name);
  setCursor(Qt::ArrowCursor);
  setAttribute(Qt::WA_NoMousePropagation);
  text_->setWordWrap(true);
  text_->setTextFormat(Qt::PlainText);
  text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  text_->setMinimumWidth(1);  // A long path must not widen the window.
  auto* row = new QHBoxLayout;
  auto* whole = new QVBoxLayout(this);
  whole->setContentsMargins(7, 6, 7, 6);
  whole->setSpacing(4);
  row->addWidget(symbol_, 0, Qt::AlignTop);
  row->addWidget(text_, 1);
  whole->addLayout(row, 1);
  whole->addLayout(offers_);
  if (shape == Shape::closable) {
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Dismiss"));
    close->setToolTip(tr("Dismiss"));
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    close->setFixedSize(20, 20);
    row->addWidget(close, 0, Qt::AlignTop);
  }
  lifetime_.setSingleShot(true);
  connect(&lifetime_, &QTimer::timeout, this, &QWidget::hide);
  hide();
}

void Banner::show_notice(const Notice& notice) {
  kind_ = notice.kind;
  const auto kind = static_cast<std::size_t>(kind_);
  const QColor colour =
      std::array{theme().success, theme().accent, theme().warning, theme().error}[kind];
  symbol_->setPixmap(
      icon(std::array{"done", "information", "warning", "error"}[kind], colour).pixmap(16));
  setStyleSheet(
      QString("#%1 { background: %2; border: 1px solid %3; border-radius: 5px; margin: %4px }"
              "#%1:focus { border-color: palette(text) }")
          .arg(objectName(), blend(theme().paper, colour, 0.12).name(),
               blend(theme().paper, colour, 0.55).name(),
               QString::number(shape_ == Shape::item ? 0 : 6)));
  // A path may break after any of its slashes.
  text_->setText(QString(notice.text).replace("/", QString("/") + QChar(0x200b)));
  setAccessibleName(notice.text);
  while (const std::unique_ptr<QLayoutItem> item{offers_->takeAt(0)}) {
    item->widget()->hide();
    item->widget()->deleteLater();
  }
  for (const Notice::Offer& offer : notice.offers) {
    auto* button = new QPushButton(offer.label);
    connect(button, &QPushButton::clicked, this, [this, accept = offer.accept] {
      setVisible(shape_ != Shape::closable);
      QTimer::singleShot(0, window(), accept);  // It may well replace this very button.
    });
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    offers_->addWidget(button);
  }
  lifetime_.stop();
  if (notice.kind == Notice::Kind::success) {
    lifetime_.start(good_news_lifetime);
  }
  show();
  QAccessibleEvent alert(this, QAccessible::Alert);
  QAccessible::updateAccessibility(&alert);
}

void Banner::hide_if_error() {
  if (kind_ == Notice::Kind::error) {
    hide();
  }
}

void Banner::on_click(std::function<void()> action) {
  click_ = std::move(action);
  setCursor(Qt::PointingHandCursor);
  setFocusPolicy(Qt::TabFocus);
  text_->setTextInteractionFlags(Qt::NoTextInteraction);
}

void Banner::mouseReleaseEvent(QMouseEvent* event) {
  if (click_ && event->button() == Qt::LeftButton) {
    click_();
  }
}

void Banner::keyPressEvent(QKeyEvent* event) {
  if (click_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Space)) {
    click_();
  } else {
    QFrame::keyPressEvent(event);
  }
}

}  // namespace trama::ui

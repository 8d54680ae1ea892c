#include "widgets/wait_bar.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include "model/job.h"

namespace trama::ui {
namespace {

// Shorter work is over before the bar could be read, and would only make it flicker.
constexpr qint64 noticeable_ms = 120;

}  // namespace

WaitBar::WaitBar(const QString& name, const Job& job, const std::function<void()>& cancel) {
  setObjectName(name);
  auto* title = new QLabel;
  auto* bar = new QProgressBar;
  bar->setFixedSize(180, fontMetrics().height() + 2);
  bar->setAccessibleName(tr("Progress"));
  auto* button = new QToolButton;
  button->setText(tr("Cancel"));
  button->setToolTip(tr("Stop this work (Esc)"));
  button->setFixedHeight(fontMetrics().height() + 4);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->addWidget(title);
  row->addWidget(bar);
  row->addWidget(button);
  hide();
  connect(button, &QToolButton::clicked, this, cancel);
  connect(&job, &Job::advanced, this, [this, &job, title, bar] {
    title->setText(job.title() + "…");
    bar->setValue(static_cast<int>(100 * job.fraction()));
    setVisible(job.busy() && job.elapsed_ms() > noticeable_ms);
  });
}

}  // namespace trama::ui

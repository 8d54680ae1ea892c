#pragma once

#include <QWidget>

#include "panels/form.h"

class QStackedWidget;
class QToolButton;

namespace trama::ui {

class Banner;

/// The five panels in the pipeline's order, under buttons that show the state of their stages.
class Steps : public QWidget {
  Q_OBJECT

 public:
  /// The panels' details go into `details`, to be shown elsewhere.
  Steps(Workspace& workspace, QStackedWidget* details);

  void toggle_help();
  [[nodiscard]] QString title(Page page) const;

 signals:
  void manual_wanted(const QString& heading);

 private:
  enum class State { pending, done, warned, out_of_date, failed };

  [[nodiscard]] State state(Page page) const;
  void refresh();

  Workspace& workspace_;
  std::array<QToolButton*, all_pages.size()> buttons_{};
  std::array<std::optional<State>, all_pages.size()> states_{};
  QStringList helps_;
  QToolButton* help_button_;
  Banner* help_;
  Banner* failure_;
  QString failure_text_;
  QStackedWidget* controls_;
  QStackedWidget* details_;
};

}  // namespace trama::ui

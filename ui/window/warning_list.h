#pragma once

#include <QListWidget>

#include "model/workspace.h"

namespace trama::ui {

/// The warnings at hand, hidden while there are none. Choosing one shows its place.
class WarningList : public QListWidget {
  Q_OBJECT

 public:
  explicit WarningList(Workspace& workspace);

 private:
  void refresh();
  void fit_height();

  Workspace& workspace_;
  Warnings listed_;
};

}  // namespace trama::ui

#pragma once

#include <QWidget>

#include "model/workspace.h"

namespace trama::ui {

/// One panel's warnings, each whole. A click on one shows its place, and its remedies are buttons.
class WarningList : public QWidget {
  Q_OBJECT

 public:
  WarningList(Workspace& workspace, Page page);

  void refresh();
  [[nodiscard]] bool empty() const { return listed_.empty(); }

 private:
  void list(std::size_t most);

  Workspace& workspace_;
  Page page_;
  Warnings listed_;
};

}  // namespace trama::ui

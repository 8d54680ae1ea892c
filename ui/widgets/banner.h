#pragma once

#include <QFrame>
#include <QTimer>

#include "model/workspace.h"

class QBoxLayout;
class QLabel;

namespace trama::ui {

/// Shows one notice, with its offers as buttons, without stopping the user as a dialog would.
class Banner : public QFrame {
  Q_OBJECT

 public:
  enum class Shape {
    strip,  ///< Wide, with a button that closes it.
    card    ///< Narrow, for a panel, whose owner hides it.
  };

  Banner(const QString& name, Shape shape);

  void show_notice(const Notice& notice);

 private:
  Shape shape_;
  QLabel* symbol_;
  QLabel* text_;
  QBoxLayout* offers_;
  QTimer lifetime_;
};

}  // namespace trama::ui

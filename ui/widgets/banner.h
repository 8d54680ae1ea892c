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
    closable,  ///< With a button that hides it.
    card,      ///< Its owner hides it.
    item       ///< The same without a margin, for a list.
  };

  Banner(const QString& name, Shape shape);

  void show_notice(const Notice& notice);
  void hide_if_error();
  /// Makes the whole of it a button.
  void on_click(std::function<void()> action);

 protected:
  void mouseReleaseEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  Shape shape_;
  Notice::Kind kind_{};
  QLabel* symbol_;
  QLabel* text_;
  QBoxLayout* offers_;
  std::function<void()> click_;
  QTimer lifetime_;
};

}  // namespace trama::ui

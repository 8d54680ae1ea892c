#pragma once

#include <QWidget>
#include <memory>

#include "canvas/viewport.h"

namespace trama::ui {

class Layer;
class Tool;
class Workspace;
struct Pointer;

/// Paints the layers, hands the mouse and keys to the tools, and pans and zooms.
class Canvas : public QWidget {
  Q_OBJECT

 public:
  explicit Canvas(Workspace& workspace);
  ~Canvas() override;

  [[nodiscard]] const Viewport& viewport() const { return viewport_; }
  /// Shows what `other` shows.
  void take_view_of(const Canvas& other);
  /// Shows the region, or the body that the grid surrounds.
  void fit();
  void zoom_by(double factor);
  void bring_into_view(const edit::Box& box);
  /// What can be done here now, in a sentence or two.
  [[nodiscard]] QString hint() const;

 signals:
  void pointer_moved(std::optional<trama::Point> point);
  void view_moved();

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  [[nodiscard]] Pointer pointer(QPointF pixel) const;
  /// The first active tool for which `takes` is true, or null.
  Tool* offer(const std::function<bool(Tool&)>& takes) const;
  void show_menu(QPointF pixel);
  void zoom(double factor, QPointF about);
  void end_drag();
  void note_view_moved(bool fitted);
  void redraw();

  Workspace& workspace_;
  Viewport viewport_;
  bool fitted_ = true;  // The user has not moved the view, so it follows the window's size.
  std::vector<std::unique_ptr<Layer>> layers_;
  std::vector<std::unique_ptr<Tool>> tools_;
  QImage picture_;  // Of the layers, so that hovering repaints only the tools.
  bool picture_current_ = false;
  std::optional<QPointF> hover_;
  std::optional<QPointF> press_;
  Qt::KeyboardModifiers modifiers_;
  bool dragging_ = false;
  Tool* holder_ = nullptr;  // The tool whose handle is pressed. With none, a drag pans.
};

}  // namespace trama::ui

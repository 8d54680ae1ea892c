#pragma once

#include <gmock/gmock.h>

#include <QDir>
#include <QTemporaryDir>
#include <QTest>
#include <deque>

#include "canvas/canvas.h"
#include "window/main_window.h"

namespace trama::ui {

/// A real window on an L-shaped region, worked with mouse and keys as a user would.
class Window : public testing::Test {
 protected:
  using Answer = std::function<void(QWidget& dialog)>;

  /// 8 by 6, less 4 by 3 at the top right.
  static inline const Ring shape{{0, 0}, {8, 0}, {8, 3}, {4, 3}, {4, 6}, {0, 6}};

  void SetUp() override;
  void TearDown() override;

  /// Replaces the window by one started on `file`.
  void start(const QString& file);
  /// Gives a file that has just been opened the command line's defaults: one block of 20 by 20.
  void use_plain_options();
  /// Waits until nothing is being computed or waits to be painted.
  void settle();
  [[nodiscard]] static bool eventually(const std::function<bool()>& condition);

  [[nodiscard]] QString path(const QString& name) const {
    return QDir(folder_.path()).filePath(name);
  }
  QString write(const QString& name, const QByteArray& content) const;
  QString write(const QString& name, const Ring& ring) const;
  [[nodiscard]] QByteArray read(const QString& name) const;
  /// Runs a shell line in which `trama-cli` is the one just built, in the test's folder.
  [[nodiscard]] int shell(const QString& line) const;

  template <typename Widget = QWidget>
  [[nodiscard]] Widget& find(const QString& name) const {
    for (Widget* widget : window->findChildren<Widget*>(name)) {
      if (widget->isVisible()) {
        return *widget;
      }
    }
    throw std::runtime_error("nothing visible is called " + name.toStdString());
  }
  /// The words in a label or a banner, or nothing if it is hidden.
  [[nodiscard]] std::string words(const QString& name) const;

  // Each of these settles afterwards.
  void press(const QString& keys);
  void click(const QString& name);
  void click_offer(const QString& label);
  void type(const QString& name, const QString& text);
  void choose(const QString& name, const QString& item);
  void choose_row(const QString& name, int row);
  void trigger(const QString& action);
  void click_at(Point point, Qt::KeyboardModifiers modifiers = {});
  /// Right-clicks at `point`, and chooses the item that holds `label`.
  void choose_at(Point point, const QString& label);
  void drag(QWidget& widget, QPointF from, QPointF to,
            const std::function<void()>& before_release = {});
  void drag(Point from, Point to, const std::function<void()>& before_release = {});
  void drag_slider(const QString& name, int pixels,
                   const std::function<void()>& before_release = {});
  void open(const QString& file);
  void drop(const QString& file);

  /// Has `answer` deal with the next modal dialog.
  void on_dialog(const Answer& answer) { answers_.push_back(answer); }
  void name_file(const QString& name);
  void answer(const QString& button);

  [[nodiscard]] QPoint pixel(Point point) const {
    return window->canvas().viewport().pixel(point).toPoint();
  }
  /// The length in the plane of one pixel.
  [[nodiscard]] double pixel_size() const { return window->canvas().viewport().span(1); }
  [[nodiscard]] QColor colour_at(Point point) const;
  [[nodiscard]] int pixels_of(const QColor& colour) const;
  [[nodiscard]] Workspace& workspace() const { return window->workspace(); }
  [[nodiscard]] const Project& project() const { return workspace().project(); }
  [[nodiscard]] const Pipeline& pipeline() const { return workspace().document().pipeline(); }
  [[nodiscard]] const Grid& shown_grid() const { return workspace().picture()->grid(); }
  [[nodiscard]] int steps() const { return workspace().document().history().index(); }

  std::unique_ptr<MainWindow> window;
  bool plain_options = true;     ///< Whether `start` and `open` use them.
  bool dismiss_dialogs = false;  ///< Otherwise one that has no answer is a failure.

 private:
  void serve_dialog();

  QTemporaryDir folder_{qEnvironmentVariable("TRAMA_TEST_HOME") + "/work"};
  std::deque<Answer> answers_;
  QTimer dialog_watch_;
};

/// The same with the options that a user finds.
class NewWindow : public Window {
 protected:
  NewWindow() { plain_options = false; }

  [[nodiscard]] const Mesh& shown_mesh() const { return *workspace().picture()->mesh(); }
  [[nodiscard]] std::optional<CellIndex> cell_at(Point point) const {
    return edit::pick_cell(shown_grid(), workspace().picture()->tiles(), point);
  }
};

/// A wavy lake with `count` vertices.
[[nodiscard]] Ring wavy_lake(std::size_t count);
/// NACA 0012 with a sharp tail, as an airfoil's file has it.
[[nodiscard]] QByteArray naca_table();

}  // namespace trama::ui

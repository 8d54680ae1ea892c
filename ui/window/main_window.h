#pragma once

#include <QMainWindow>

#include "window/exports.h"

namespace trama::ui {

class Banner;
class Canvas;
class Steps;

/// Trama's window. Its widgets hold no state of their own, so a change of language or palette
/// simply builds them again.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  /// Opens `path`, or with none an example.
  explicit MainWindow(const QString& path = {});
  ~MainWindow() override;

  [[nodiscard]] Workspace& workspace() { return workspace_; }
  [[nodiscard]] Canvas& canvas() { return *canvas_; }
  /// Whether nothing is being read, computed, written or waits to be shown.
  [[nodiscard]] bool settled();

 protected:
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  void build();
  void rebuild();
  void build_docks();
  void build_status_bar();
  void serve(Request request);
  void cancel();
  void show_manual(const QString& heading);
  /// Calls `refresh` now and after each change, for as long as `owner` lasts.
  void keep_current(QObject* owner, const std::function<void()>& refresh);

  // In menus.cpp.
  void build_menus();
  QAction* add_command(QMenu* menu, const QString& name, const QString& text,
                       const QList<QKeySequence>& shortcuts, const std::function<void()>& command,
                       const std::function<bool()>& possible = {});
  void build_file_menu();
  void build_edit_menu();
  void build_grid_menu();
  void build_view_menu();
  void build_tool_bar();
  void add_preferences(QMenu* menu);

  Workspace workspace_;
  Files files_{workspace_, this};
  Exports exports_{workspace_, files_, this};
  Canvas* canvas_ = nullptr;
  Banner* banner_ = nullptr;
  Steps* steps_ = nullptr;
};

}  // namespace trama::ui

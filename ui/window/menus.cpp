#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

#include "canvas/canvas.h"
#include "model/edits.h"
#include "model/grid_edits.h"
#include "window/main_window.h"
#include "window/preferences.h"
#include "window/steps.h"

namespace trama::ui {
namespace {

constexpr double zoom_of_key = 1.5;

QList<QKeySequence> keys(const char* list) { return QKeySequence::listFromString(list); }

// A field takes what was typed in it when it loses the focus, which a shortcut does not take away.
void commit_typing() {
  if (QWidget* focused = QApplication::focusWidget()) {
    focused->clearFocus();
    focused->setFocus();
  }
}

QString as_menu_text(QString text) { return text.replace('&', "&&"); }

}  // namespace

QAction* MainWindow::add_command(QMenu* menu, const QString& name, const QString& text,
                                 const QList<QKeySequence>& shortcuts,
                                 const std::function<void()>& command,
                                 const std::function<bool()>& possible) {
  QAction* action = menu->addAction(text);
  action->setObjectName(name + "_action");
  action->setShortcuts(shortcuts);
  if (QFile::exists(":/icons/" + name + ".svg")) {
    action->setIcon(icon(name));
  }
  if (!shortcuts.empty()) {
    action->setToolTip(action->toolTip().remove(u'…') + " (" +
                       shortcuts.front().toString(QKeySequence::NativeText) + ")");
  }
  connect(action, &QAction::triggered, this, [command] {
    commit_typing();
    command();
  });
  if (possible) {
    keep_current(action, [action, possible] { action->setEnabled(possible()); });
  }
  return action;
}

void MainWindow::build_menus() {
  build_file_menu();
  build_edit_menu();
  build_grid_menu();
  build_view_menu();
  QMenu* help = menuBar()->addMenu(tr("&Help"));
  add_command(help, "help", tr("&Manual"), keys("F1"), [this] { show_manual({}); });
  add_command(help, "panel_help", tr("&Help on This Panel"), keys("Shift+F1"),
              [this] { steps_->toggle_help(); });
  add_command(help, "about", tr("&About Trama"), {}, [this] { Dialogs(this).about(); });
  build_tool_bar();
}

void MainWindow::build_file_menu() {
  QMenu* menu = menuBar()->addMenu(tr("&File"));
  add_command(menu, "new", tr("&New Drawing"), keys("Ctrl+N"), [this] { files_.new_drawing(); });
  add_command(menu, "open", tr("&Open…"), keys("Ctrl+O"), [this] { files_.choose_and_open(); });
  QMenu* recent = menu->addMenu(tr("Open &Recent"));
  recent->setObjectName("recent");
  recent->setToolTipsVisible(true);
  connect(menu, &QMenu::aboutToShow, recent, [this, recent] {
    recent->clear();
    for (const QString& path : preferences::recent_files()) {
      recent
          ->addAction(as_menu_text(QFileInfo(path).fileName()), this,
                      [this, path] { files_.open(path); })
          ->setToolTip(path);
    }
    recent->setEnabled(!recent->isEmpty());
    recent->addSeparator();
    recent->addAction(tr("&Clear the List"), &preferences::clear_recent_files);
  });
  QMenu* examples = menu->addMenu(tr("E&xamples"));
  examples->setObjectName("examples");
  for (const QString& name : Files::examples()) {
    examples
        ->addAction(Files::example_title(name), this, [this, name] { files_.open_example(name); })
        ->setObjectName(name);
  }
  menu->addSeparator();
  add_command(menu, "reading", tr("Readin&g Options…"), {},
              [this] { files_.ask_reading_options(); });
  add_command(menu, "underlay", tr("&Underlay…"), {}, [this] { files_.choose_underlay(); });
  add_command(
      menu, "bed", tr("Load a &Bed…"), {}, [this] { files_.choose_bed(); },
      [this] { return workspace_.offers(Page::bed); });
  menu->addSeparator();
  add_command(menu, "save", tr("&Save Project"), keys("Ctrl+S"), [this] { files_.save(); });
  add_command(menu, "save_as", tr("Save Project &As…"), keys("Ctrl+Shift+S"),
              [this] { files_.save_as(); });
  const auto has_curve = [this] {
    return !workspace_.project().imported_grid && workspace_.project().outline.shore.size() >= 3;
  };
  add_command(
      menu, "save_spline", tr("Save S&pline…"), {}, [this] { exports_.save_stage(Stage::spline); },
      has_curve);
  add_command(
      menu, "save_arc_length", tr("Save Repara&metrization…"), {},
      [this] { exports_.save_stage(Stage::arc_length); }, has_curve);
  menu->addSeparator();
  add_command(menu, "export", tr("&Export Grid…"), keys("Ctrl+E"),
              [this] { exports_.export_grid(); });
  add_command(
      menu, "export_curve", tr("Export &Curve…"), keys("Ctrl+Shift+E"),
      [this] { exports_.export_curve(); }, has_curve);
  add_command(menu, "output_crs", tr("Coor&dinates of Exports…"), {},
              [this] { exports_.choose_crs(); });
  menu->addSeparator();
  add_command(menu, "quit", tr("&Quit"), keys("Ctrl+Q"), [this] { close(); });
}

void MainWindow::build_edit_menu() {
  QMenu* menu = menuBar()->addMenu(tr("&Edit"));
  QUndoStack& history = workspace_.document().history();
  QAction* undo =
      add_command(menu, "undo", tr("&Undo"), keys("Ctrl+Z"), [&history] { history.undo(); });
  QAction* redo = add_command(menu, "redo", tr("&Redo"), keys("Ctrl+Shift+Z; Ctrl+Y"),
                              [&history] { history.redo(); });
  keep_current(undo, [this, undo, redo, &history] {
    const bool free = !workspace_.document().in_gesture();
    undo->setEnabled(free && history.canUndo());
    redo->setEnabled(free && history.canRedo());
    undo->setText(history.canUndo() ? tr("&Undo: %1").arg(history.undoText()) : tr("&Undo"));
    redo->setText(history.canRedo() ? tr("&Redo: %1").arg(history.redoText()) : tr("&Redo"));
  });
  menu->addSeparator();
  const Edits edits(workspace_);
  const auto selected = [this] {
    return workspace_.view().vertex && workspace_.view().page == Page::contour;
  };
  add_command(menu, "paste", tr("&Paste Rows"), keys("Ctrl+V"),
              [edits] { edits.paste_rows(QApplication::clipboard()->text()); });
  add_command(
      menu, "insert", tr("&Insert Vertex After"), keys("Ins"), [edits] { edits.split_edge(); },
      selected);
  const View& view = workspace_.view();
  add_command(
      menu, "delete", tr("&Delete"), keys("Del"),
      [this, edits, &view] {
        if (view.refinement) {
          GridEdits(workspace_).remove_refinement(*view.refinement);
        } else if (view.stretch) {
          GridEdits(workspace_).remove_stretch(*view.stretch);
        } else {
          edits.delete_selection();
        }
      },
      [selected, &view] { return selected() || view.refinement || view.stretch; });
  menu->addSeparator();
  add_command(menu, "command", tr("&Copy Command"), keys("Ctrl+Shift+C"),
              [this] { exports_.copy_command(); });
}

void MainWindow::build_grid_menu() {
  QMenu* menu = menuBar()->addMenu(tr("&Grid"));
  add_command(menu, "run", tr("&Make Grid"), keys("F5"), [this] {
    Edits(workspace_).stop_mode();
    workspace_.make_grid(Stage::optimized);
  })->setIcon(icon("run", theme().accent));
  add_command(menu, "cancel", tr("&Cancel"), keys("Esc"), [this] { cancel(); });
  menu->addSeparator();
  const auto has_grid = [this] { return workspace_.picture() != nullptr; };
  add_command(
      menu, "compare", tr("&Before or After Optimizing"), keys("F6"),
      [this] {
        workspace_.make_grid(workspace_.picture()->kind() == GridPicture::Kind::optimized
                                 ? Stage::tfi
                                 : Stage::optimized);
      },
      [this, has_grid] { return has_grid() && workspace_.is_one_block(); });
  add_command(
      menu, "worst", tr("Go to the &Worst Cell"), keys("F7"),
      [this] { workspace_.go_to_worst_cell(); }, has_grid);
}

void MainWindow::build_view_menu() {
  QMenu* menu = menuBar()->addMenu(tr("&View"));
  for (const Page page : all_pages) {
    const QString number = QString::number(static_cast<int>(page) + 1);
    add_command(
        menu, "page" + number, "&" + number + " " + steps_->title(page),
        {QKeySequence("Ctrl+" + number)}, [this, page] { workspace_.go_to(page); },
        [this, page] { return workspace_.offers(page); });
  }
  menu->addSeparator();
  add_command(menu, "zoom_in", tr("Zoom &In"), keys("Ctrl++; Ctrl+="),
              [this] { canvas_->zoom_by(zoom_of_key); });
  add_command(menu, "zoom_out", tr("Zoom &Out"), keys("Ctrl+-"),
              [this] { canvas_->zoom_by(1 / zoom_of_key); });
  add_command(menu, "fit", tr("&Fit the Region"), keys("Ctrl+0"), [this] { canvas_->fit(); });
  menu->addSeparator();
  for (const QDockWidget* dock : findChildren<QDockWidget*>()) {
    menu->addAction(dock->toggleViewAction());
  }
  add_preferences(menu);
}

void MainWindow::add_preferences(QMenu* menu) {
  const auto add_choice = [this](QMenu* submenu, const QString& name, const QString& text,
                                 bool current, const std::function<void()>& choose) {
    QAction* action = add_command(submenu, name, text, {}, [this, choose] {
      choose();
      QTimer::singleShot(0, this,
                         &MainWindow::rebuild);  // Not from within the menu that it deletes.
    });
    auto* group = submenu->findChild<QActionGroup*>();
    action->setActionGroup(group != nullptr ? group : new QActionGroup(submenu));
    action->setCheckable(true);
    action->setChecked(current);
  };
  QMenu* colours = menu->addMenu(tr("&Colours"));
  const std::array names{tr("As the &System"), tr("&Light"), tr("&Dark")};
  for (std::size_t k = 0; k < names.size(); ++k) {
    const auto appearance = static_cast<Appearance>(k);
    add_choice(colours, "appearance" + QString::number(k), names[k],
               preferences::appearance() == appearance,
               [appearance] { preferences::set_appearance(appearance); });
  }
  // In both languages, so that it can be found from either.
  QMenu* languages = menu->addMenu("La&nguage / Idioma");
  for (const auto& language :
       {std::pair<QString, QString>("", names[0]), {"en", "&English"}, {"es", "Es&pañol"}}) {
    add_choice(languages, "language_" + language.first, language.second,
               preferences::language() == language.first,
               [code = language.first] { preferences::set_language(code); });
  }
}

void MainWindow::build_tool_bar() {
  QToolBar* bar = addToolBar(tr("Toolbar"));
  bar->setObjectName("toolbar");
  bar->setMovable(false);
  bar->setIconSize({20, 20});
  bar->setStyleSheet(
      "QToolBar { border: none; border-bottom: 1px solid palette(mid); background: "
      "palette(window); spacing: 2px; padding: 1px 6px }");
  for (const QString& name :
       QString("new open save | undo redo | zoom_in zoom_out fit | run export command")
           .split(' ')) {
    if (name == "|") {
      bar->addSeparator();
      continue;
    }
    auto* action = menuBar()->findChild<QAction*>(name + "_action");
    bar->addAction(action);
    if (name == "run" || name == "export" || name == "command") {
      static_cast<QToolButton*>(bar->widgetForAction(action))
          ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
  }
}

}  // namespace trama::ui

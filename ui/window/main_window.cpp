#include "window/main_window.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

#include "canvas/canvas.h"
#include "model/edits.h"
#include "model/wording.h"
#include "widgets/banner.h"
#include "widgets/wait_bar.h"
#include "window/manual.h"
#include "window/preferences.h"
#include "window/steps.h"

namespace trama::ui {
namespace {

constexpr QSize first_size{1366, 768};
constexpr QSize window_frame{0, 30};

QString dropped_file(const QMimeData& data) {
  return data.hasUrls() ? data.urls().front().toLocalFile() : QString();
}

}  // namespace

MainWindow::MainWindow(const QString& path) {
  preferences::apply();
  setWindowIcon(icon("trama"));
  setAcceptDrops(true);
  setContextMenuPolicy(Qt::NoContextMenu);
  connect(&workspace_, &Workspace::requested, this, &MainWindow::serve);
  build();
  const QSettings settings;
  if (!restoreGeometry(settings.value("geometry").toByteArray())) {
    resize(first_size.boundedTo(screen()->availableSize() - window_frame));
  }
  restoreState(settings.value("layout").toByteArray());
  files_.start(path);
  setWindowTitle(files_.name() + "[*] — Trama");
}

MainWindow::~MainWindow() {
  // The widgets refer to the members, which would otherwise go first.
  qDeleteAll(findChildren<QDockWidget*>());
  delete centralWidget();
  delete statusBar();
}

bool MainWindow::settled() {
  return workspace_.settled() && !files_.job().busy() && !exports_.job().busy();
}

void MainWindow::keep_current(QObject* owner, const std::function<void()>& refresh) {
  refresh();
  connect(&workspace_, &Workspace::changed, owner, refresh);
}

void MainWindow::build() {
  auto* canvas = new Canvas(workspace_);
  if (canvas_ != nullptr) {
    canvas->take_view_of(*canvas_);
  }
  delete takeCentralWidget();
  setCentralWidget(canvas_ = canvas);

  keep_current(canvas_, [this] {
    setWindowTitle(files_.name() + "[*] — Trama");
    setWindowModified(workspace_.document().modified());
  });
  // Enter and Backspace belong to the drawing, whichever button began it.
  keep_current(canvas_, [this, mode = Mode::edit]() mutable {
    if (std::exchange(mode, workspace_.view().mode) != workspace_.view().mode) {
      canvas_->setFocus();
    }
  });
  build_docks();
  build_status_bar();
  build_menus();
  canvas_->setFocus();
}

void MainWindow::rebuild() {
  // The docks themselves stay, and so do their widths.
  setUpdatesEnabled(false);
  const QByteArray layout = saveState();
  qDeleteAll(findChildren<QToolBar*>());
  delete menuBar();
  delete statusBar();
  preferences::apply();
  build();
  for (QWidget* part : std::initializer_list<QWidget*>{canvas_, menuBar(), statusBar()}) {
    part->show();
  }
  restoreState(layout);
  setUpdatesEnabled(true);
}

void MainWindow::build_docks() {
  auto* details = new QStackedWidget;
  steps_ = new Steps(workspace_, details);
  auto* results = new QWidget;
  auto* column = new QVBoxLayout(results);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addWidget(details, 1);
  // Here a notice covers nothing of the canvas, and moves no control.
  column->addWidget(banner_ = new Banner("notice", Banner::Shape::closable));
  connect(&workspace_, &Workspace::noticed, banner_, [this](const Notice& notice) {
    banner_->show_notice(notice);
    if (notice.kind != Notice::Kind::success) {
      findChild<QDockWidget*>("details")->show();
    }
  });
  connect(&workspace_.document(), &Document::opened, banner_, &QWidget::hide);
  connect(&workspace_.document(), &Document::edited, banner_, &Banner::hide_if_error);
  connect(steps_, &Steps::manual_wanted, this, &MainWindow::show_manual);

  const auto dock = [this](const QString& name, const QString& title, QWidget* content,
                           Qt::DockWidgetArea area, double width) {
    content->setMinimumWidth(qRound(width * fontMetrics().horizontalAdvance('n')));
    auto* made = findChild<QDockWidget*>(name, Qt::FindDirectChildrenOnly);
    if (made == nullptr) {
      made = new QDockWidget(this);
      made->setObjectName(name);
      made->setFeatures(QDockWidget::DockWidgetClosable);
      made->setTitleBarWidget(new QWidget);
      addDockWidget(area, made);
      resizeDocks({made}, {content->minimumWidth()}, Qt::Horizontal);
    }
    delete made->widget();
    made->setWindowTitle(title);
    made->setWidget(content);
    content->show();
  };
  dock("panels", tr("&Panels"), steps_, Qt::LeftDockWidgetArea, 46);
  dock("details", tr("&Details"), results, Qt::RightDockWidgetArea, 36);
}

void MainWindow::build_status_bar() {
  auto* hint = new QLabel;
  hint->setObjectName("hint");
  hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  hint->setForegroundRole(QPalette::PlaceholderText);
  hint->setIndent(8);
  const auto show_hint = [this, hint] { hint->setText(canvas_->hint()); };
  keep_current(hint, show_hint);
  connect(canvas_, &Canvas::view_moved, hint, show_hint);

  auto* position = new QLabel;
  position->setObjectName("position");
  position->setAccessibleName(tr("Coordinates of the pointer"));
  position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  position->setIndent(8);
  position->setFixedSize(fontMetrics().horizontalAdvance('0') * 32, fontMetrics().height() + 4);
  connect(canvas_, &Canvas::pointer_moved, position, [this, position](std::optional<Point> point) {
    position->setText(point ? Wording::coordinates(*point, canvas_->viewport().span(1),
                                                   workspace_.project().outline.frame)
                            : QString());
  });

  QStatusBar* bar = statusBar();
  bar->setSizeGripEnabled(false);
  bar->addWidget(hint, 1);
  bar->addPermanentWidget(new WaitBar("stage_wait", workspace_.runner().job(),
                                      [this] { workspace_.runner().cancel(); }));
  for (Job* job : {&files_.job(), &exports_.job(), &workspace_.comparison().job(),
                   &workspace_.backdrop().job()}) {
    bar->addPermanentWidget(new WaitBar("wait", *job, [job] { job->cancel(); }));
  }
  bar->addPermanentWidget(position);
}

void MainWindow::serve(Request request) {
  switch (request) {
    case Request::open:
      return files_.choose_and_open();
    case Request::new_drawing:
      return files_.new_drawing();
    case Request::reading_options:
      return files_.ask_reading_options();
    case Request::underlay:
      return files_.choose_underlay();
    case Request::bed:
      return files_.choose_bed();
    case Request::save_spline:
      return exports_.save_stage(Stage::spline);
    case Request::save_arc_length:
      return exports_.save_stage(Stage::arc_length);
    case Request::export_curve:
      return exports_.export_curve();
    case Request::export_grid:
      return exports_.export_grid();
  }
}

void MainWindow::cancel() {
  const std::array jobs{&workspace_.runner().job(), &files_.job(), &exports_.job(),
                        &workspace_.comparison().job()};
  if (std::any_of(jobs.begin(), jobs.end(), std::mem_fn(&Job::busy))) {
    workspace_.runner().cancel();
    std::for_each(jobs.begin(), jobs.end(), std::mem_fn(&Job::cancel));
    return;
  }
  banner_->hide();
  Edits(workspace_).stop_mode();
  workspace_.change_view([](View& view) {
    view.vertex.reset();
    view.arc.reset();
    view.cell.reset();
    view.highlight.reset();
    view.refinement.reset();
    view.stretch.reset();
    view.editing_law = false;
  });
}

void MainWindow::show_manual(const QString& heading) {
  if (!Manual::show_section(this, heading)) {
    emit workspace_.noticed(
        {Notice::Kind::error,
         tr("The manual is not installed. It is the folder docs of Trama's sources.")});
  }
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (!files_.may_leave()) {
    event->ignore();
    return;
  }
  workspace_.document().history().setClean();  // Saved or given up: there is nothing to recover.
  workspace_.runner().cancel();
  exports_.job().finish();
  QSettings settings;
  settings.setValue("geometry", saveGeometry());
  settings.setValue("layout", saveState());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  event->setAccepted(!dropped_file(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
  // Later, so that a question about unsaved work does not hold up the program that was dragged
  // from.
  QTimer::singleShot(0, this, [this, path = dropped_file(*event->mimeData())] {
    // On its own panel, a file that is dropped is the bed.
    workspace_.view().page == Page::bed && !path.endsWith(".trama") ? files_.load_bed(path)
                                                                    : files_.open(path);
  });
  event->setDropAction(Qt::CopyAction);
  event->accept();
}

}  // namespace trama::ui

// Measures the time from a move of a slider, or of the view, to the repainted window.
// usage: canvas_benchmark [OUTLINE]

#include <QApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QKeyEvent>
#include <QSlider>
#include <QTemporaryDir>
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>

#include "canvas/canvas.h"
#include "window/main_window.h"

namespace {

using trama::ui::MainWindow;

constexpr int timed_moves = 100;
constexpr double frame_ms = 1000.0 / 60;  // A mouse reports about this often.

struct PaintWatch : QObject {
  bool painted = false;

  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    painted = painted || event->type() == QEvent::Paint;
    return false;
  }
};

void run_until(const std::function<bool()>& done) {
  while (!done()) {
    QApplication::processEvents();
    std::this_thread::sleep_for(std::chrono::microseconds(100));
  }
}

// The time that this thread has spent on a core, which other programs' load hardly changes.
double thread_ms() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return 1e3 * static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e6;
}

double quantile(std::vector<double> times, double part) {
  std::sort(times.begin(), times.end());
  return times[static_cast<std::size_t>(part * static_cast<double>(times.size()))];
}

/// Times each `move` until the canvas is painted with something for which `shows_it` holds.
void measure(MainWindow& window, const QString& title, const std::function<void(int)>& move,
             const std::function<bool()>& shows_it) {
  PaintWatch watch;
  window.canvas().installEventFilter(&watch);
  std::vector<double> times;
  std::vector<double> thread_times;
  for (int k = 0; k < timed_moves; ++k) {
    QElapsedTimer clock;
    clock.start();
    const auto elapsed_ms = [&] { return static_cast<double>(clock.nsecsElapsed()) / 1e6; };
    const double thread_start = thread_ms();
    move(k);
    run_until([&] { return watch.painted = watch.painted && shows_it(); });
    times.push_back(elapsed_ms());
    thread_times.push_back(thread_ms() - thread_start);
    run_until([&] { return elapsed_ms() > frame_ms; });
    watch.painted = false;
  }
  std::printf(
      "%-36s median %5.1f ms, 9 in 10 within %5.1f ms; interface thread busy for %4.1f ms, 9 in 10 "
      "within %4.1f ms\n",
      qPrintable(title), quantile(times, 0.5), quantile(times, 0.9), quantile(thread_times, 0.5),
      quantile(thread_times, 0.9));
}

void measure_slider(MainWindow& window, std::size_t nodes) {
  trama::ui::Workspace& workspace = window.workspace();
  workspace.document().edit({}, [&](trama::Project& project) {
    project.layout = {};
    project.grid = {.ni = nodes, .nj = nodes, .laws = {trama::parse_law("exponential:1")}};
  });
  workspace.make_grid(trama::Stage::tfi);
  run_until([&] { return window.settled(); });

  auto* slider = window.findChild<QSlider*>("parameter1_slider");
  slider->setSliderDown(true);
  auto before = workspace.picture();
  measure(
      window, QString("A law's slider, %1 x %1").arg(nodes),
      [&](int k) {
        before = workspace.picture();
        slider->setValue(300 + 4 * k);
      },
      [&] { return workspace.picture() != before; });
  slider->setSliderDown(false);
}

void measure_view(MainWindow& window, std::size_t cells) {
  trama::ui::Workspace& workspace = window.workspace();
  workspace.document().edit({}, [&](trama::Project& project) {
    project.layout = {.kind = trama::Layout::lattice};
    project.grid = {.cells = cells};
  });
  workspace.make_grid(trama::Stage::optimized);
  run_until([&] { return window.settled(); });

  trama::ui::Canvas& canvas = window.canvas();
  const QString lattice =
      QString("a lattice of %1 cells").arg(workspace.picture()->mesh()->quality.wet_cells);
  const auto always = [] { return true; };
  measure(
      window, "Panning " + lattice,
      [&](int k) {
        QKeyEvent key(QEvent::KeyPress, k % 4 < 2 ? Qt::Key_Left : Qt::Key_Right, {});
        QApplication::sendEvent(&canvas, &key);
      },
      always);
  // From the whole region down to cells that are a hundred times as wide.
  measure(
      window, "Zooming " + lattice, [&](int) { canvas.zoom_by(std::pow(100, 1.0 / timed_moves)); },
      always);
}

}  // namespace

int main(int argc, char** argv) {
  const QTemporaryDir home;
  for (const char* name :
       {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
    qputenv(name, home.path().toLocal8Bit());
  }
  qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toLocal8Bit());
  const QApplication application(argc, argv);
  MainWindow window(QApplication::arguments().value(1));
  window.resize(1366, 740);
  window.show();
  std::printf("%s, from a move to the repainted window\n",
              qPrintable(QFileInfo(window.workspace().document().source().path).fileName()));
  for (const std::size_t nodes : {200, 1000}) {
    measure_slider(window, nodes);
  }
  measure_view(window, 1'000'000);
}

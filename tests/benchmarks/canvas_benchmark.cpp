// Measures the time from a move of a law's slider to the repainted window.
// usage: canvas_benchmark [OUTLINE]

#include <QApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QSlider>
#include <QTemporaryDir>
#include <algorithm>
#include <cstdio>
#include <ctime>

#include "canvas/canvas.h"
#include "window/main_window.h"

namespace {

using trama::ui::MainWindow;

constexpr int slider_moves = 100;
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

void measure_drag(MainWindow& window, std::size_t nodes) {
  trama::ui::Workspace& workspace = window.workspace();
  workspace.document().edit({}, [&](trama::Project& project) {
    project.grid = {.ni = nodes, .nj = nodes, .laws = {trama::parse_law("exponential:1")}};
  });
  workspace.make_grid(trama::Stage::tfi);
  run_until([&] { return window.settled(); });

  PaintWatch watch;
  window.canvas().installEventFilter(&watch);
  auto* slider = window.findChild<QSlider*>("parameter1_slider");
  slider->setSliderDown(true);
  std::vector<double> times;
  std::vector<double> thread_times;
  for (int move = 0; move < slider_moves; ++move) {
    const auto before = workspace.picture();
    QElapsedTimer clock;
    clock.start();
    const auto elapsed_ms = [&] { return static_cast<double>(clock.nsecsElapsed()) / 1e6; };
    const double thread_start = thread_ms();
    slider->setValue(300 + 4 * move);
    run_until([&] {
      watch.painted = watch.painted && workspace.picture() != before;
      return watch.painted;
    });
    times.push_back(elapsed_ms());
    thread_times.push_back(thread_ms() - thread_start);
    run_until([&] { return elapsed_ms() > frame_ms; });
    watch.painted = false;
  }
  slider->setSliderDown(false);
  std::printf(
      "%4zu x %-4zu  median %5.1f ms, 9 in 10 within %5.1f ms; interface thread busy for %4.1f "
      "ms\n",
      nodes, nodes, quantile(times, 0.5), quantile(times, 0.9), quantile(thread_times, 0.5));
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
  std::printf("%s, slider moved to window repainted\n",
              qPrintable(QFileInfo(window.workspace().document().source().path).fileName()));
  for (const std::size_t nodes : {200, 1000}) {
    measure_drag(window, nodes);
  }
}

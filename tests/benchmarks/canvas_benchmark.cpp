// Measures the time from a move of a law's slider to the repainted window.
// usage: canvas_benchmark [OUTLINE]

#include <QApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QSlider>
#include <QTemporaryDir>
#include <algorithm>
#include <cstdio>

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

std::vector<double> drag_times(MainWindow& window, std::size_t nodes) {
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
  for (int move = 0; move < slider_moves; ++move) {
    const auto before = workspace.picture();
    QElapsedTimer clock;
    clock.start();
    const auto elapsed_ms = [&] { return static_cast<double>(clock.nsecsElapsed()) / 1e6; };
    slider->setValue(300 + 4 * move);
    run_until([&] {
      watch.painted = watch.painted && workspace.picture() != before;
      return watch.painted;
    });
    times.push_back(elapsed_ms());
    run_until([&] { return elapsed_ms() > frame_ms; });
    watch.painted = false;
  }
  slider->setSliderDown(false);
  std::sort(times.begin(), times.end());
  return times;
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
    const std::vector<double> times = drag_times(window, nodes);
    std::printf("%4zu x %-4zu  median %5.1f ms, 9 in 10 within %5.1f ms\n", nodes, nodes,
                times[times.size() / 2], times[times.size() * 9 / 10]);
  }
}

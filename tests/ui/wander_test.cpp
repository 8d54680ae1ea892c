#include <QAbstractButton>
#include <QComboBox>
#include <QSlider>
#include <random>

#include "window_fixture.h"

namespace trama::ui {
namespace {

/// A user who clicks, drags and types at random, and seldom waits.
class Wanderer : public Window {
 protected:
  std::size_t below(std::size_t count) { return random_() % count; }

  template <typename Control>
  Control* any() {
    QList<Control*> all = window->findChildren<Control*>();
    all.removeIf([](const Control* each) {
      return !each->isVisible() || !each->isEnabled() || each->objectName().isEmpty();
    });
    return all.empty() ? nullptr : all[static_cast<qsizetype>(below(all.size()))];
  }

  // Near a vertex as often as not, where the handles are.
  QPoint any_pixel() {
    const Ring& shore = project().outline.shore;
    const QSize size = window->canvas().size();
    const QPoint anywhere(1 + static_cast<int>(below(size.width() - 2)),
                          1 + static_cast<int>(below(size.height() - 2)));
    return shore.empty() || below(2) == 0 ? anywhere : pixel(shore[below(shore.size())]);
  }

  void press_any_key() {
    const std::array keys{"Ctrl+1", "Ctrl+1",    "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5", "F5",
                          "F6",     "F7",        "Esc",    "Del",    "Del",    "Ins",    "Ctrl+Z",
                          "Ctrl+Y", "Backspace", "Left",   "Return", "Ctrl+0", "Ctrl+="};
    QTest::keySequence(&window->canvas(), QKeySequence(keys.at(below(keys.size()))));
  }

  void do_anything() {
    Canvas* const canvas = &window->canvas();
    const std::size_t what = below(8);
    if (what < 2) {
      press_any_key();
    } else if (what == 2) {
      QTest::mouseClick(canvas, Qt::LeftButton, {}, any_pixel());
    } else if (what == 3) {
      QTest::mousePress(canvas, Qt::LeftButton, {}, any_pixel());
      QTest::mouseMove(canvas, any_pixel());
      QTest::qWait(1);
      if (below(4) == 0) {
        press_any_key();
      }
      QTest::mouseMove(canvas, any_pixel());
      QTest::mouseRelease(canvas, Qt::LeftButton);
    } else if (auto* box = what == 4 ? any<QComboBox>() : nullptr) {
      QTest::keyClick(box, below(3) == 0 ? Qt::Key_Up : Qt::Key_Down);
    } else if (auto* slider = what == 5 ? any<QSlider>() : nullptr) {
      QTest::keyClick(slider, below(2) == 0 ? Qt::Key_PageUp : Qt::Key_PageDown);
    } else if (auto* button = any<QAbstractButton>(); button->objectName() != "draw") {
      QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    }
  }

 private:
  std::mt19937 random_{static_cast<unsigned>(qEnvironmentVariableIntValue("TRAMA_TEST_SEED"))};
};

TEST_F(Wanderer, CanUndoEverythingAndStillGetsTheGridOfTheFile) {
  dismiss_dialogs = true;
  for (int action = 0; action < 250; ++action) {
    do_anything();
    QTest::qWait(1);
    window->activateWindow();
  }
  settle();
  while (steps() > 0) {
    workspace().document().history().undo();
  }
  press("F5");
  Pipeline fresh = open_file(path("shape.txt").toStdString()).pipeline;
  fresh.run();
  ASSERT_EQ(project(), fresh.project());
  EXPECT_EQ(shown_grid(), fresh.optimized()->grid);
}

}  // namespace
}  // namespace trama::ui

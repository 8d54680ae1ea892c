#include <QProgressBar>
#include <QToolButton>
#include <latch>

#include "window_fixture.h"

namespace trama::ui {
namespace {

/// A window whose optimiser is at work on a grid large enough to keep it busy.
class BusyWindow : public Window {
 protected:
  void SetUp() override {
    Window::SetUp();
    press("Ctrl+4");
    type("ni", "700");
    type("nj", "700");
    QTest::keyClick(window.get(), Qt::Key_F5);
    ASSERT_TRUE(workspace().runner().job().busy());
  }
};

TEST(Job, AbandonedWorkDeliversNothingAndTheNextWorkWaitsForIt) {
  Job job;
  std::latch go(1);
  std::vector<std::string> heard;
  const auto start = [&](const std::string& name) {
    job.start(
        {},
        [&, name](const Progress&, const Job::Post& post) {
          go.wait();
          post([&, name] { heard.push_back(name); });
        },
        [&, name](const Outcome&) { heard.push_back(name + " done"); });
  };
  start("first");
  start("second");
  start("third");
  go.count_down();
  job.finish();
  EXPECT_THAT(heard, testing::ElementsAre("third", "third done"));
}

TEST(Job, TellsItsProgressAndThatItWasCancelled) {
  Job job;
  std::latch halfway(1);
  Outcome outcome;
  job.start(
      {},
      [&](const Progress& progress, const Job::Post&) {
        progress.advance(0.5);
        halfway.count_down();
        for (;;) {
          progress.check();
          std::this_thread::yield();
        }
      },
      [&](const Outcome& ended) { outcome = ended; });
  halfway.wait();
  EXPECT_EQ(job.fraction(), 0.5);
  job.cancel();
  job.finish();
  EXPECT_TRUE(outcome.cancelled);
}

TEST(Document, ALateResultGivesOnlyTheStagesThatStillHold) {
  Document document;
  document.reset(Pipeline(Project{{wavy_lake(20)}}), {});
  Pipeline late = document.pipeline();
  document.edit({}, [](Project& project) { project.grid.ni = 7; });
  late.run(Stage::tfi);
  document.adopt(late);
  EXPECT_EQ(reached(document.pipeline()), Stage::arc_length);

  Pipeline newer = document.pipeline();
  newer.run(Stage::tfi);
  document.adopt(newer);
  document.adopt(late);
  EXPECT_EQ(document.pipeline().tfi()->grid.ni, 7U);
}

TEST_F(BusyWindow, EscapeCancelsAndLeavesTheTfiGrid) {
  press("Esc");
  EXPECT_FALSE(pipeline().optimized());
  EXPECT_EQ(shown_grid(), pipeline().tfi()->grid);
  EXPECT_TRUE(workspace().runner().out_of_date(Stage::optimized));
}

TEST_F(BusyWindow, TheWaitBarShowsTheJobsOwnPercentageAndCancelsIt) {
  const auto* wait_bar = window->findChild<QWidget*>("stage_wait");
  const auto* bar = wait_bar->findChild<QProgressBar*>();
  const Job& job = workspace().runner().job();
  ASSERT_TRUE(eventually([&] { return !job.busy() || (bar->isVisible() && bar->value() > 0); }));
  ASSERT_TRUE(bar->isVisible());
  EXPECT_LE(bar->value(), 100 * job.fraction());
  QTest::mouseClick(wait_bar->findChild<QToolButton*>(), Qt::LeftButton);
  settle();
  EXPECT_FALSE(pipeline().optimized());
  EXPECT_FALSE(bar->isVisible());
}

TEST_F(BusyWindow, AnEditWinsOverTheRunningJob) {
  workspace().document().edit({}, [](Project& changed) { changed.grid = {.ni = 9, .nj = 9}; });
  press("F5");
  EXPECT_EQ(pipeline().optimized()->grid.ni, 9U);
  EXPECT_EQ(shown_grid().ni, 9U);
}

TEST_F(BusyWindow, AnotherFileGetsNothingFromTheRunningJob) {
  name_file(write("lake.txt", wavy_lake(30)));
  answer("Discard");
  press("Ctrl+O");
  EXPECT_EQ(pipeline().contour()->vertices.size() / 10, 3U);
  EXPECT_EQ(reached(pipeline()), Stage::contour);
  EXPECT_FALSE(workspace().picture());
}

TEST_F(BusyWindow, ClosesWhileTheJobRuns) {
  answer("Discard");
  EXPECT_TRUE(window->close());
  window.reset();
}

}  // namespace
}  // namespace trama::ui

#include <QClipboard>

#include "canvas/scene.h"
#include "window_fixture.h"

namespace trama::ui {

using testing::ElementsAre;
using testing::HasSubstr;

TEST_F(Window, TheWheelZoomsAboutThePointerAndADragPans) {
  const Viewport first = window->canvas().viewport();
  const QPoint about = pixel({2, 1});
  QWheelEvent wheel(about, {}, {}, {0, 240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
  QApplication::sendEvent(&window->canvas(), &wheel);
  EXPECT_GT(window->canvas().viewport().scale, 1.3 * first.scale);
  EXPECT_LE((pixel({2, 1}) - about).manhattanLength(), 1);

  const QPoint before = pixel({2, 2});
  drag(window->canvas(), before, before + QPoint(40, -20));
  EXPECT_EQ(pixel({2, 2}), before + QPoint(40, -20));
  EXPECT_EQ(steps(), 0);

  press("Ctrl+0");
  EXPECT_EQ(window->canvas().viewport().scale, first.scale);
  EXPECT_EQ(window->canvas().viewport().centre, first.centre);
}

TEST_F(Window, ADrawingSnapsToTheGraticuleAndGetsAGrid) {
  press("Ctrl+N");
  const Ring drawn{{10, 10}, {80, 10}, {80, 60}, {40, 40}, {10, 60}};
  for (const Point point : drawn) {
    click_at(point + 2 * pixel_size() * Point{1, -1});
  }
  EXPECT_EQ(words("failure"), "");
  click_at({30, 30});
  press("Backspace");
  click_at(drawn.front());
  EXPECT_EQ(project().outline.shore, drawn);
  press("F5");
  EXPECT_EQ(words("verdict"), "A good grid");
}

TEST_F(Window, ADrawnIslandMasksTheCellsOnIt) {
  click("island");
  for (const Point point : Ring{{1, 1}, {3, 1}, {3, 3}, {1, 3}}) {
    click_at(point);
  }
  press("Return");
  press("F5");
  ASSERT_EQ(project().outline.islands.size(), 1U);
  const auto cell =
      edit::pick_cell(shown_grid(), workspace().picture()->tiles(), {2, 2}).value_or(CellIndex{});
  EXPECT_TRUE(shown_grid().is_masked(cell.i, cell.j));
  const auto corners = edit::cell_corners(shown_grid(), cell);
  emit workspace().pointed_at(edit::bounds(corners));
  EXPECT_EQ(colour_at(mix(corners[0], corners[2], 0.5)), theme().land);
}

TEST_F(Window, ADraggedVertexIsOneStepAndTheCornersStay) {
  const CornerPlaces corners = edit::corner_places(*pipeline().contour());
  drag({4, 3}, {6, 5});
  EXPECT_EQ(project().outline.shore[3], (Point{6, 5}));
  EXPECT_EQ(edit::corner_places(*pipeline().contour()), corners);
  EXPECT_EQ(steps(), 1);
  EXPECT_TRUE(window->isWindowModified());

  press("Ctrl+Z");
  EXPECT_EQ(project(), workspace().document().source().project);
  EXPECT_FALSE(window->isWindowModified());
  press("Ctrl+Shift+Z");
  EXPECT_EQ(project().outline.shore[3], (Point{6, 5}));
}

TEST_F(Window, VerticesAreInsertedTypedAndDeleted) {
  QTest::mouseDClick(&window->canvas(), Qt::LeftButton, {}, pixel({3, 0}));
  QTest::mouseRelease(&window->canvas(), Qt::LeftButton, {}, pixel({3, 0}));
  settle();
  ASSERT_EQ(project().outline.shore.size(), 7U);
  type("vertex_x", "2.5");
  type("vertex_y", "-1e-1");
  EXPECT_EQ(project().outline.shore[1], (Point{2.5, -0.1}));

  window->canvas().setFocus();
  press("Up");
  EXPECT_GT(project().outline.shore[1].y, -0.1);
  press("Del");
  EXPECT_EQ(project().outline.shore, shape);
}

TEST_F(Window, PastedRowsMakeAnOutlineOrFollowTheSelectedVertex) {
  QApplication::clipboard()->setText("x\ty\n0\t0\n5\t0\n5\t2\n0\t2\n");
  press("Ctrl+V");
  EXPECT_EQ(project().outline.shore, (Ring{{0, 0}, {5, 0}, {5, 2}, {0, 2}}));

  click_at({5, 2});
  QApplication::clipboard()->setText("3\t3\n");
  press("Ctrl+V");
  EXPECT_EQ(project().outline.shore, (Ring{{0, 0}, {5, 0}, {5, 2}, {3, 3}, {0, 2}}));

  QApplication::clipboard()->setText("no numbers here");
  press("Ctrl+V");
  EXPECT_THAT(words("notice"), HasSubstr("Nothing was pasted"));
  EXPECT_EQ(steps(), 2);
}

TEST_F(Window, CornersArePickedDraggedAndGivenBack) {
  const CornerPlaces chosen = edit::corner_places(*pipeline().contour());
  click("pick_corners");
  for (const std::size_t vertex : {1, 2, 4, 0}) {
    click_at(shape[vertex]);
  }
  EXPECT_THAT(edit::corner_places(*pipeline().contour()), ElementsAre(1, 2, 4, 0));

  const QPointF badge = corner_badges(*pipeline().contour(), window->canvas().viewport())[2];
  drag(window->canvas(), badge, badge + pixel({1, 6}) - pixel({4, 6}));
  EXPECT_NEAR(edit::corner_places(*pipeline().contour())[2], 4.75, 0.01);
  EXPECT_EQ(project().outline.shore, shape);
  EXPECT_EQ(steps(), 2);

  type("corner3", "6");
  click("rotate_corners");
  EXPECT_THAT(edit::corner_places(*pipeline().contour()), ElementsAre(2, 5, 0, 1));
  click("auto_corners");
  EXPECT_EQ(edit::corner_places(*pipeline().contour()), chosen);
}

TEST_F(Window, ACrossingIsMarkedWhileTheVertexIsStillHeld) {
  EXPECT_EQ(pixels_of(theme().error), 0);
  drag({8, 0}, {6, 6}, [this] {
    EXPECT_GT(pixels_of(theme().error), 0);
    EXPECT_THAT(words("failure"), HasSubstr("cross"));
  });
  press("F5");
  EXPECT_EQ(workspace().view().page, Page::contour);
  press("Ctrl+Z");
  EXPECT_EQ(words("failure"), "");
  EXPECT_EQ(workspace().faults().size(), 0U);
}

TEST_F(Window, TheSimplifySliderTellsTheAreaThatItLoses) {
  open(write("lake.txt", wavy_lake(600)));
  drag_slider("simplify", 90);
  const Ring& left = pipeline().contour()->vertices;
  EXPECT_LT(left.size(), 200U);
  EXPECT_THAT(words("simplified"), HasSubstr(std::to_string(left.size()) + " of 600"));
  EXPECT_THAT(words("simplified"),
              HasSubstr(QString::number(100 * misfit(wavy_lake(600), left), 'f', 2).toStdString()));
  EXPECT_EQ(steps(), 1);
}

TEST_F(Window, CrowdedVerticesAreNotMovedByAccident) {
  const Ring lake = wavy_lake(5000);
  open(write("lake.txt", lake));
  EXPECT_THAT(words("hint"), HasSubstr("Zoom in"));
  drag(lake[1234], lake[1234] + Point{1, 1});
  EXPECT_EQ(project().outline.shore, lake);
}

TEST_F(Window, ARepairIsAWarningThatLeadsToItsPlace) {
  open(write(
      "loop.txt",
      Ring{{0, 0}, {50, 0}, {50.2, 0}, {50.1, -0.1}, {50.1, 0.1}, {100, 0}, {100, 60}, {0, 60}}));
  click("warning");
  EXPECT_LT(distance(window->canvas().viewport().centre, {50.1, 0}), 0.3);
}

TEST_F(Window, SeveralVerticesAreSelectedMovedAndDeletedAsOne) {
  Canvas& canvas = window->canvas();
  QTest::mousePress(&canvas, Qt::LeftButton, Qt::ControlModifier, pixel({7, -0.4}));
  QTest::mouseMove(&canvas, pixel({8.3, 3.4}));
  QTest::mouseRelease(&canvas, Qt::LeftButton, Qt::ControlModifier, pixel({8.3, 3.4}));
  settle();
  EXPECT_THAT(words("selected"), HasSubstr("2 vertices"));
  drag({8, 3}, {7, 3});
  EXPECT_NEAR(project().outline.shore[1].x, 7, pixel_size());
  EXPECT_NEAR(project().outline.shore[2].x, 7, pixel_size());
  EXPECT_EQ(steps(), 1);

  click_at({4, 3}, Qt::ControlModifier);
  press("Del");
  EXPECT_EQ(project().outline.shore, (Ring{{0, 0}, {4, 6}, {0, 6}}));
  press("Ctrl+Z");
  press("Ctrl+Z");
  EXPECT_EQ(project().outline.shore, shape);
}

TEST_F(Window, AnIslandIsLeftOutOfTheAreaAndOfThePolygonsAndGoesInOneStep) {
  open(write("lake.pol", "shore\n4 2\n0 0\n9 0\n9 9\n0 9\nisland\n4 2\n2 2\n5 2\n5 5\n2 5\n"));
  EXPECT_THAT(words("region"), HasSubstr("Area of water 72 units²"));
  EXPECT_FALSE(window->findChild<QWidget*>("feature")->isVisible());
  choose_at({3.5, 3.5}, "Delete This Island");
  EXPECT_THAT(project().outline.islands, testing::IsEmpty());
  press("Ctrl+Z");
  click_at({3.5, 3.5});
  press("Del");
  EXPECT_THAT(project().outline.islands, testing::IsEmpty());
  EXPECT_EQ(steps(), 1);
}

}  // namespace trama::ui

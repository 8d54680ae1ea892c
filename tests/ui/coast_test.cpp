#include <QClipboard>

#include "model/wording.h"
#include "widgets/theme.h"
#include "window_fixture.h"

namespace trama::ui {
namespace {

using testing::HasSubstr;

/// A window on the L, with a lattice of cells a quarter wide.
class Coast : public NewWindow {
 protected:
  void make_lattice() {
    press("Ctrl+4");
    type("cells", "576");
    click("layout3");
    click("mesh_accept");
  }

  /// Heights over the L that fall by 10 m for each unit of x, and by 200 m more past x = 6.
  QString write_bed() const {
    QByteArray text = "ncols 100\nnrows 80\nxllcorner -1\nyllcorner -1\ncellsize 0.1\n";
    for (int row = 0; row < 80; ++row) {
      for (int column = 0; column < 100; ++column) {
        const double x = -0.95 + 0.1 * column;
        text += QByteArray::number(-20 - 10 * x - (x > 6 ? 200 : 0)) + ' ';
      }
      text += '\n';
    }
    return write("bed.asc", text);
  }

  [[nodiscard]] const NamedBoundary* boundary(const std::string& name) const {
    const auto found = std::ranges::find(shown_mesh().boundaries, name, &NamedBoundary::name);
    return found != shown_mesh().boundaries.end() ? &*found : nullptr;
  }
};

TEST_F(Coast, ADraggedBoxCutsTheFileOrTheEditedOutlineAndUndoes) {
  click("box");
  drag({2, -0.5}, {6, 2});
  EXPECT_NEAR(edit::water_area(project().outline), 8, 0.2);
  EXPECT_EQ(project().outline.open_edges.size(), 3U);
  press("Ctrl+Shift+C");
  EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("--box"));
  click("land");
  EXPECT_NEAR(edit::water_area(project().outline), 2, 0.2);
  press("Ctrl+Z");
  press("Ctrl+Z");
  EXPECT_EQ(project().outline.shore, shape);
  EXPECT_FALSE(window->isWindowModified());

  drag({8, 0}, {8, 1});
  workspace().change_view([](View& view) { view.land = false; });
  click("box");
  drag({4, -0.5}, {8.4, 2});
  EXPECT_NEAR(edit::water_area(project().outline), 5, 0.2);
}

TEST_F(Coast, ABedColoursTheCellsAndTellsItsSlopeBeforeAndAfterSmoothing) {
  make_lattice();
  name_file(write_bed());
  click("load_bed");
  EXPECT_GT(colour_at({1.12, 1.12}).lightness(), colour_at({7.12, 1.12}).lightness() + 60);
  // From 80 m to 280 m is 0.56 in one step, and 0.38 if a cell lies halfway across.
  EXPECT_THAT(words("depths"), testing::ContainsRegex("before smoothing 0.(3[89]|[45]).*after –"));
  click("smooth_bed");
  EXPECT_THAT(words("depths"),
              testing::ContainsRegex("before smoothing 0.(3[89]|[45]).*after 0.(19|200)"));

  click("bed_sign2");
  EXPECT_NE(words("failure"), "");
  EXPECT_EQ(workspace().view().page, Page::bed);
}

TEST_F(Coast, AFileDroppedOnTheBedsPanelIsTheBed) {
  make_lattice();
  drop(write_bed());
  EXPECT_EQ(project().outline.shore, shape);
  EXPECT_THAT(words("depths"), HasSubstr("before smoothing"));
}

TEST_F(Coast, TwoClicksNameAnOpenBoundaryAndOneDriesACellAndBothAreSaved) {
  make_lattice();
  click("stretch");
  click_at({8, 3});
  click_at({8, 0});
  QTest::keyClicks(window->focusWidget(), "sea");
  press("Return");
  ASSERT_NE(boundary("sea"), nullptr);
  EXPECT_THAT(words("boundaries"), testing::ContainsRegex("sea 1[1-3] (2.9|3)"));

  const std::size_t wet = shown_mesh().quality.wet_cells;
  click("wet_or_dry");
  click_at({2.1, 2.1});
  EXPECT_EQ(shown_mesh().quality.wet_cells, wet - 1);
  click_at({2.1, 2.1});
  EXPECT_EQ(project().marks.dry.size() + project().marks.wet.size(), 0U);
  press("Ctrl+Z");
  press("Esc");
  choose_at({1.1, 4.1}, "Make This Cell Dry");

  name_file("model.trama");
  press("Ctrl+S");
  const Grid grid = shown_grid();
  start(path("model.trama"));
  EXPECT_EQ(shown_grid(), grid);
  EXPECT_EQ(shown_mesh().quality.wet_cells, wet - 2);
  EXPECT_NE(boundary("sea"), nullptr);
}

TEST_F(Coast, ARasterOrAnOutlineLiesUnderTheDrawingAndIsSaved) {
  EXPECT_EQ(colour_at({6.3, 5.3}), theme().paper);
  name_file(write_bed());
  click("underlay");
  EXPECT_GT(colour_at({6.3, 5.3}).blue(), colour_at({6.3, 5.3}).red() + 20);

  name_file(write("other.txt", Ring{{5, 4}, {7, 4}, {7, 5.5}}));
  click("underlay");
  EXPECT_EQ(colour_at({6.3, 5.3}), theme().paper);
  name_file("traced.trama");
  press("Ctrl+S");
  start(path("traced.trama"));
  EXPECT_THAT(workspace().backdrop().lines(),
              testing::ElementsAre(Ring{{5, 4}, {7, 4}, {7, 5.5}, {5, 4}}));

  name_file(write("notes.txt", "no map at all"));
  click("underlay");
  EXPECT_THAT(words("notice"), HasSubstr("notes.txt"));
  EXPECT_THAT(project().underlay, HasSubstr("other.txt"));

  drag({8, 0}, {8, 1});
  EXPECT_EQ(words("notice"), "");
}

TEST_F(Coast, ANewDrawingTakesTheCoordinatesOfItsUnderlay) {
  press("Ctrl+N");
  name_file(
      write("bay.geojson",
            R"({"type": "Polygon", "coordinates": [[[10, 50], [11, 50], [11, 51], [10, 50]]]})"));
  click("underlay");
  const Frame frame = project().outline.frame;
  for (const Point degrees : Ring{{10.2, 50.1}, {10.9, 50.1}, {10.9, 50.8}}) {
    click_at(in_plane(degrees, frame), Qt::ShiftModifier);
  }
  press("Return");
  ASSERT_EQ(project().outline.shore.size(), 3U);
  EXPECT_LT(distance(in_input(project().outline.shore[2], frame), {10.9, 50.8}), 0.01);
  EXPECT_THAT(words("region"), HasSubstr("km²"));
}

}  // namespace
}  // namespace trama::ui

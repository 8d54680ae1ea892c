#include <QClipboard>

#include "canvas/labels.h"
#include "model/wording.h"
#include "window_fixture.h"

namespace trama::ui {

using testing::HasSubstr;

TEST_F(NewWindow, TheFirstF5GivesAGoodGridThatTheCopiedCommandMakesToo) {
  open(write("lake.txt", wavy_lake(200)));
  press("F5");
  EXPECT_EQ(words("verdict"), "A good grid");
  EXPECT_NEAR(static_cast<double>(shown_mesh().quality.wet_cells), 5000, 1000);
  name_file("lake.p3d");
  press("Ctrl+E");
  const QByteArray exported = read("lake.p3d");
  QFile::remove(path("lake.p3d"));
  press("Ctrl+Shift+C");
  EXPECT_THAT(QApplication::clipboard()->text().toStdString(),
              testing::AllOf(HasSubstr("--layout auto"), HasSubstr("--cells 5000")));
  ASSERT_EQ(shell(QApplication::clipboard()->text()), 0);
  EXPECT_EQ(read("lake.p3d"), exported);
}

TEST_F(NewWindow, EachLayoutShowsOnlyItsOwnControlsAndGetsItsOptionsBack) {
  const auto shows = [this](const char* name) {
    return window->findChild<QWidget*>(name)->isVisible();
  };
  press("Ctrl+4");
  type("cells", "400");
  click("layout2");
  choose("law", "Exponential");
  const Law law = project().grid.laws[0];
  EXPECT_FALSE(shows("refine") || shows("reynolds"));

  click("layout3");
  EXPECT_EQ(words("failure"), "");
  EXPECT_EQ(shown_mesh().layout, Layout::lattice);
  EXPECT_TRUE(shows("refine"));
  EXPECT_FALSE(shows("law") || shows("functional") || shows("reynolds"));
  click("layout2");
  EXPECT_EQ(project().grid.laws[0], law);
  EXPECT_EQ(project().grid.cells, 400U);
}

TEST_F(Window, APoorGridIsNotGreenAndItsRemedyIsAButton) {
  trigger("lake_titicaca.xyz");
  use_plain_options();
  press("F5");
  EXPECT_EQ(words("verdict"), "Convex, but a poor grid");
  EXPECT_THAT(words("warning"), testing::Not(HasSubstr("--")));
  const double scale = window->canvas().viewport().scale;
  click("warning");
  EXPECT_GT(window->canvas().viewport().scale, scale);
  click_offer("Use a Lattice");
  EXPECT_EQ(words("verdict"), "A good grid");
  EXPECT_TRUE(workspace().picture()->is_lattice());
}

TEST_F(NewWindow, ALatticeTakesASizeAndADraggedCircleOfFinerCells) {
  const auto size_at = [this](Point point) {
    return std::sqrt(
        edit::cell_value(shown_grid(), cell_at(point).value_or(CellIndex{}), Measure::area));
  };
  press("Ctrl+4");
  click("layout3");
  type("cell_size", "0.2");
  EXPECT_NEAR(size_at({6.05, 1.55}), 0.2, 0.03);
  click("refine");
  drag({2, 2}, {3, 2});
  ASSERT_EQ(project().layout.refinements.size(), 1U);
  EXPECT_NEAR(project().layout.refinements[0].radius, 1, 2 * pixel_size());
  EXPECT_NEAR(size_at({2.05, 2.05}), 0.1, 0.03);

  drag({2, 2}, {2, 4});
  EXPECT_LT(distance(project().layout.refinements.at(0).centre, {2, 4}), 2 * pixel_size());
  press("Del");
  EXPECT_THAT(project().layout.refinements, testing::IsEmpty());
}

TEST_F(NewWindow, ALatticeShowsItsCornersItsBlocksAndItsArray) {
  press("Ctrl+4");
  click("layout3");
  click("rim_corners");
  click("blocks");
  EXPECT_EQ(words("lattice_counts"), "Corners: 6. Blocks: 2.");  // Those of any L.
  EXPECT_EQ(colour_at({6, 5}), theme().paper);                   // Dry cells are not drawn.

  const QRectF inset = inset_place(workspace(), window->canvas().viewport());
  ASSERT_FALSE(inset.isEmpty());
  int wet_corners = 0;
  const QRectF inner = inset.adjusted(5, 5, -5, -5);
  for (const QPointF corner :
       {inner.topLeft(), inner.topRight(), inner.bottomLeft(), inner.bottomRight()}) {
    press("Esc");
    QTest::mouseClick(&window->canvas(), Qt::LeftButton, {}, corner.toPoint());
    wet_corners += workspace().view().cell ? 1 : 0;
  }
  EXPECT_EQ(wet_corners, 3);
}

TEST_F(NewWindow, AnAirfoilsGridStartsInViewAndFollowsTheReynoldsNumber) {
  open(write("wing.dat", naca_table()));
  press("F5");
  ASSERT_TRUE(goes_round_a_body(shown_mesh().layout));
  EXPECT_EQ(words("verdict"), "A good grid");
  EXPECT_LT(window->canvas().viewport().box().size().x, 2);
  const edit::Box body = edit::bounds(project().outline.shore);
  const QRectF wing(pixel({body.low.x, body.high.y / 2}), pixel({body.high.x, body.low.y / 2}));
  for (const Label& label : boundary_labels(workspace(), window->canvas().viewport())) {
    EXPECT_FALSE(label.pill.intersects(wing)) << label.text.toStdString();
    EXPECT_TRUE(QRectF(window->canvas().rect()).contains(label.pill));
  }

  const auto first_cell = [this] {
    return distance(shown_grid().at(shown_grid().ni / 2, 0),
                    shown_grid().at(shown_grid().ni / 2, 1));
  };
  type("body_cells", "4000");
  const double before = first_cell();
  drag_slider("reynolds", 15, [&] { EXPECT_LT(first_cell(), 0.7 * before); });
  type("reynolds", "1e6");
  type("y_plus", "10");
  EXPECT_NEAR(first_cell() / before, 10, 0.3);
  type("nj", "41");
  EXPECT_EQ(shown_grid().nj, 41U);
  click("see_far_field");
  EXPECT_GT(window->canvas().viewport().box().size().x, 900);
}

TEST_F(NewWindow, WarningsHaveTheLocalesDecimalMark) {
  QLocale::setDefault(QLocale(QLocale::Spanish, QLocale::Spain));
  EXPECT_EQ(Wording::sentence({"%1 at %2", {2.5, Point{0.5, 1}}}), "2,5 at (0,5; 1).");
}

}  // namespace trama::ui

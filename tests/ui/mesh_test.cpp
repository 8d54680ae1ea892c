#include "widgets/plot.h"
#include "widgets/theme.h"
#include "window_fixture.h"

namespace trama::ui {

using testing::HasSubstr;

TEST_F(Window, ASliderMovesTheGridWhileItIsStillHeld) {
  press("Ctrl+4");
  choose("law", "Exponential");
  const Grid before = shown_grid();
  const QImage plot = find("law_plot").grab().toImage();
  drag_slider("parameter1", 40, [&] {
    const double a = project().grid.laws[0].values[0];
    EXPECT_GT(a, 3);
    EXPECT_NEAR(shown_grid().spacing.fractions[0][1], std::expm1(a / 19) / std::expm1(a), 1e-12);
    EXPECT_NE(shown_grid().at(5, 5), before.at(5, 5));
    EXPECT_NE(find("law_plot").grab().toImage(), plot);
  });
  press("Ctrl+Z");
  EXPECT_EQ(shown_grid(), before);
}

TEST_F(Window, NoSliderReachesALawThatRunsBackwards) {
  press("Ctrl+4");
  for (const char* kind : {"Exponential", "Quadratic", "Geometric", "Tanh", "Curvature"}) {
    choose("law", kind);
    for (const int pixels : {400, -400}) {
      for (const char* name : {"parameter3", "parameter1", "parameter2"}) {
        if (window->findChild<QWidget*>(name)->isVisible()) {
          drag_slider(name, pixels);
          EXPECT_EQ(words("failure"), "") << to_string(project().grid.laws[0]);
          EXPECT_TRUE(pipeline().tfi());
        }
      }
    }
  }
}

TEST_F(Window, AClickedSideIsEditedAndItsOppositeCanFollow) {
  press("Ctrl+4");
  click_at(pipeline().arc_length()->point(1, pipeline().arc_length()->length(1) / 3));
  ASSERT_EQ(workspace().view().side, 1U);
  choose("law", "Quadratic");
  click("same_opposite");
  click("preset3");
  const Law start{Law::Kind::quadratic, {0.5, 0.3, 1}};
  EXPECT_THAT(project().grid.laws, testing::ElementsAre(Law{}, start, Law{}, start));
}

TEST_F(Window, ALawIsDraggedByItsPointOnThePlot) {
  press("Ctrl+4");
  choose("law", "Quadratic");
  auto& plot = find<Plot>("law_plot");
  drag(plot, plot.pixel({0.5, 0.5}), plot.pixel({0.3, 0.6}));
  EXPECT_NEAR(project().grid.laws[0].values[0], 0.3, 0.02);
  EXPECT_NEAR(project().grid.laws[0].values[1], 0.6, 0.02);
  EXPECT_EQ(steps(), 2);
}

TEST_F(Window, TheSizeIsGivenInNodesOrInCells) {
  press("Ctrl+4");
  type("ni", "31");
  EXPECT_EQ(shown_grid().ni, 31U);
  click("size_mode2");
  type("cells", "2000");
  EXPECT_NEAR(static_cast<double>(shown_grid().cell_count()), 2000, 400);
  const Grid counted = shown_grid();
  click("size_mode1");
  EXPECT_EQ(shown_grid(), counted);
  type("ni", "99999999");
  EXPECT_THAT(words("failure"), HasSubstr("nodes"));
}

TEST_F(Window, FoldedCellsAreRedUntilTheGridIsOptimized) {
  trigger("lake_titicaca.xyz");
  use_plain_options();
  press("Ctrl+4");
  EXPECT_EQ(words("verdict"), "The grid is not convex");
  EXPECT_GT(pixels_of(theme().folded), 0);

  answer("As It Is");
  name_file("folded.p3d");
  press("Ctrl+E");
  EXPECT_THAT(words("notice"), HasSubstr("not convex"));

  click("optimize");
  EXPECT_EQ(words("verdict"), "Convex, but a poor grid");
  EXPECT_EQ(pixels_of(theme().folded), 0);
  EXPECT_TRUE(find("progress_plot").isVisible());
  press("F6");
  EXPECT_EQ(shown_grid(), pipeline().tfi()->grid);
  click("grid2");
  EXPECT_EQ(shown_grid(), pipeline().optimized()->grid);
}

TEST_F(Window, ASideIsRedOnlyWhileItsLawIsEdited) {
  press("F5");
  EXPECT_EQ(pixels_of(theme().edited_side), 0);
  choose("law", "Exponential");
  EXPECT_GT(pixels_of(theme().edited_side), 0);
  press("F5");
  EXPECT_EQ(pixels_of(theme().edited_side), 0);
}

TEST_F(Window, TheOptimizersPlotComesBackWithItsGrid) {
  press("F5");
  const QImage first = find("progress_plot").grab().toImage();
  choose("functional", "Area");
  EXPECT_NE(find("progress_plot").grab().toImage(), first);
  choose("functional", "Auto");
  EXPECT_EQ(find("progress_plot").grab().toImage(), first);
}

TEST_F(Window, TheHistogramHighlightsTheCellsOfItsRange) {
  press("F5");
  choose("measure", "Skew");
  auto& histogram = find<Plot>("histogram");
  drag(histogram, histogram.pixel({0.22, 2}), histogram.pixel({0.98, 2}));
  const std::vector<double> skews = cell_values(shown_grid(), Measure::skew);
  for (const auto extreme : {std::min_element(skews.begin(), skews.end()),
                             std::max_element(skews.begin(), skews.end())}) {
    const auto index = static_cast<std::size_t>(extreme - skews.begin());
    const auto corners = edit::cell_corners(shown_grid(), {index % 19, index / 19});
    emit workspace().pointed_at(edit::bounds(corners));
    const Point centre = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    EXPECT_EQ(colour_at(centre), *extreme >= 0.2 ? theme().highlight : theme().water);
  }
  EXPECT_GT(pixels_of(theme().highlight), 0);
  click("clear_range");
  EXPECT_EQ(pixels_of(theme().highlight), 0);
  histogram.setFocus();
  press("Right");
  press("Right");
  EXPECT_DOUBLE_EQ(workspace().view().highlight.value_or(edit::Range{}).low, 0.05);
}

TEST_F(Window, OneClickGoesToTheWorstCellAndHoveringShowsACard) {
  press("F5");
  const QImage plain = window->canvas().grab().toImage();
  QTest::mouseMove(window->windowHandle(), window->canvas().mapTo(window.get(), pixel({2, 2})));
  settle();
  EXPECT_NE(window->canvas().grab().toImage(), plain);
  EXPECT_THAT(words("position"), testing::ContainsRegex("x (1.99|2).* y (1.99|2)"));

  const double scale = window->canvas().viewport().scale;
  click("worst_cell");
  const CellIndex worst = pipeline().optimized()->quality.worst_cell;
  EXPECT_EQ(workspace().view().cell, worst);
  EXPECT_TRUE(edit::bounds(edit::cell_corners(shown_grid(), worst))
                  .contains(window->canvas().viewport().centre));
  EXPECT_NE(window->canvas().viewport().scale, scale);
}

TEST_F(Window, AQuickGridFollowsAnEditOfTheContour) {
  press("Ctrl+4");
  press("Ctrl+1");
  drag({8, 0}, {7, 1});
  const Ring boundary = boundary_ring(shown_grid());
  EXPECT_TRUE(std::any_of(boundary.begin(), boundary.end(), [](Point node) {
    return distance(node, {7, 1}) < 0.5;
  }));
  EXPECT_FALSE(workspace().picture_out_of_date());
}

TEST_F(Window, AFineGridIsDrawnWithNoMoreLinesThanThePixelsShow) {
  open(write("square.txt", Ring{{0, 0}, {1, 0}, {1, 1}, {0, 1}}));
  press("Ctrl+4");
  type("ni", "1000");
  type("nj", "1000");
  click("colours");
  // Were every line drawn, no pixel would be left the colour of the cells.
  EXPECT_GT(pixels_of(theme().water), 0.1 / pixel_size() / pixel_size());
}

}  // namespace trama::ui

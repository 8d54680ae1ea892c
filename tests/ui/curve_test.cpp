#include "edit/smoothing.h"
#include "window_fixture.h"

namespace trama::ui {

using testing::HasSubstr;

namespace {

Arc arc_at_vertex(const Spline& spline, std::size_t vertex) {
  for (const std::vector<Arc>& side : spline.sides) {
    for (const Arc& arc : side) {
      if (arc.kind == Arc::Kind::conic && arc.vertex == vertex) {
        return arc;
      }
    }
  }
  return {};
}

}  // namespace

TEST_F(Window, LessSmoothingDoublesTheWeightsAndMoreHalvesThem) {
  click("contour_accept");
  // A right angle's weight is 2 + cos 90°.
  EXPECT_DOUBLE_EQ(arc_at_vertex(*pipeline().spline(), 3).weight, 2);
  click("less");
  EXPECT_DOUBLE_EQ(arc_at_vertex(*pipeline().spline(), 3).weight, 4);
  click("more");
  click("more");
  EXPECT_DOUBLE_EQ(arc_at_vertex(*pipeline().spline(), 3).weight, 1);
}

TEST_F(Window, EachPressOfMoreSmoothingEasesARealShoresTightestBend) {
  trigger("lake_nicaragua.xyz");
  press("Ctrl+2");
  const Spline first = *pipeline().spline();
  for (int presses = 0; presses < 3; ++presses) {
    const double before = edit::peak_curvature(pipeline().spline()->sides[0]);
    click("more");
    EXPECT_LT(edit::peak_curvature(pipeline().spline()->sides[0]), 0.8 * before);
  }
  double moved = 0;
  for (const Arc& arc : first.sides[0]) {
    moved = std::max(
        moved, distance(arc.point(0.5), nearest_arc(*pipeline().spline(), arc.point(0.5)).point));
  }
  EXPECT_GT(moved, 5 * pixel_size());
  for (int presses = 0; presses < 3; ++presses) {
    click("less");
  }
  EXPECT_EQ(pipeline().spline()->sides, first.sides);
}

TEST_F(Window, TheRightAnglesOfAStepAreKeptSharpOnRequest) {
  press("Ctrl+2");
  EXPECT_THAT(words("warning"), HasSubstr("right angles"));
  click_offer("Keep Them Sharp");
  EXPECT_EQ(arc_at_vertex(*pipeline().spline(), 3).kind, Arc::Kind::segment);
  EXPECT_EQ(words("warning"), "");
}

TEST_F(Window, AVertexThatIsKeptSharpGetsNoArc) {
  click_at(shape[3]);
  click("sharp");
  press("Ctrl+2");
  EXPECT_EQ(arc_at_vertex(*pipeline().spline(), 3).kind, Arc::Kind::segment);
  click("reset_arcs");
  EXPECT_EQ(arc_at_vertex(*pipeline().spline(), 3).kind, Arc::Kind::conic);
}

TEST_F(Window, DraggingAShoulderSetsThatArcsWeight) {
  press("Ctrl+2");
  const Arc arc = arc_at_vertex(*pipeline().spline(), 3);
  click_at(arc.point(0.3));
  EXPECT_THAT(words("arc_figures"), HasSubstr("Hyperbola"));

  // A third of the way from the chord to the vertex, the weight is a half.
  drag(arc.point(0.5), mix(mix(arc.points[0], arc.points[2], 0.5), arc.points[1], 1.0 / 3));
  EXPECT_NEAR(arc_at_vertex(*pipeline().spline(), 3).weight, 0.5, 0.03);
  EXPECT_THAT(words("arc_figures"), HasSubstr("Ellipse"));
  EXPECT_EQ(steps(), 1);
}

TEST_F(Window, EachThingToShowChangesThePicture) {
  press("Ctrl+2");
  click_at(arc_at_vertex(*pipeline().spline(), 3).point(0.3));
  const auto expect_change = [this](const QString& name) {
    const QImage before = window->canvas().grab().toImage();
    click(name);
    EXPECT_NE(window->canvas().grab().toImage(), before) << name.toStdString();
  };
  for (const char* name : {"rest_of_conic", "show_outline", "control_polygon", "comb", "compare"}) {
    expect_change(name);
  }
  press("Ctrl+3");
  expect_change("nodes_before");
  expect_change("nodes_after");
  EXPECT_EQ(steps(), 0);
}

TEST_F(Window, TheComparisonGivesEveryMethodsFigures) {
  press("Ctrl+2");
  click("compare");
  EXPECT_THAT(words("comparison"),
              testing::ContainsRegex("Polygon 28 .*Conic [0-9].*Fair [0-9].*Cubic [0-9]"));
}

TEST_F(Window, ADraggedHandleTurnsTheFairSplinesTangent) {
  open(write("lake.txt", wavy_lake(12)));
  press("Ctrl+2");
  choose("method", "Fair");
  const TangentHandle handle = tangent_handles(*pipeline().contour(), project().spline).front();
  const Point tip =
      handle.tangent / norm(handle.tangent) * std::min(norm(handle.tangent), 60 * pixel_size());
  const Point turned = tip + 0.3 * turned_left(tip);
  drag(handle.point + tip, handle.point + turned);

  const ArcPlace place = nearest_arc(*pipeline().spline(), handle.point);
  const Point tangent = pipeline().spline()->sides[place.side][place.arc].derivative(place.t);
  EXPECT_NEAR(cross(tangent, turned) / norm(tangent) / norm(turned), 0, 0.04);

  drag_slider("lambda", 30);
  EXPECT_GT(project().spline.lambda_scale, 1.5);

  press("Ctrl+1");
  type("vertex", "1");
  type("tangent", "60");
  EXPECT_LT(distance(project().outline.tangents.at(0), {0.5, std::sqrt(0.75)}), 1e-12);
}

TEST_F(Window, TheOffsetMovesTheCurveAndTooMuchIsRefusedBesideIt) {
  press("Ctrl+2");
  drag_slider("offset", 30);
  ASSERT_GT(project().spline.offset, 0);
  EXPECT_NEAR(nearest_arc(*pipeline().spline(), {4, -1}).point.y, -project().spline.offset, 1e-3);
  type("offset", "-5");
  EXPECT_THAT(words("failure"), HasSubstr("offset"));
}

TEST_F(Window, AcceptOffersStageFilesThatOpenAgain) {
  press("Ctrl+2");
  click("more");
  const Spline accepted = *pipeline().spline();
  click("spline_accept");
  name_file("shore");
  click_offer(".spl");
  click("reparametrize_accept");
  name_file("shore");
  click_offer(".rls");
  const Grid grid = shown_grid();

  name_file("shore.spl");
  answer("Discard");
  press("Ctrl+O");
  EXPECT_EQ(pipeline().spline()->sides, accepted.sides);
  open("shore.rls");
  press("Ctrl+4");
  EXPECT_EQ(shown_grid(), grid);
}

TEST_F(Window, AnExportedCurveIsTheCommandLines) {
  on_dialog([](QWidget& dialog) {
    auto* field = dialog.findChild<QWidget*>("tolerance");
    QTest::keySequence(field, QKeySequence::SelectAll);
    QTest::keyClicks(field, "0.002");
    QTest::keyClick(field, Qt::Key_Return);
  });
  name_file("window.svg");
  press("Ctrl+Shift+E");
  ASSERT_EQ(shell("trama-cli smooth shape.txt -o cli.svg --tolerance 0.002"), 0);
  EXPECT_EQ(read("window.svg"), read("cli.svg"));
}

}  // namespace trama::ui

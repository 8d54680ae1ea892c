#include <gmock/gmock.h>

#include "base/crossings.h"
#include "shapes.h"
#include "trama/curve_analysis.h"

namespace trama::shapes {
namespace {

using ::testing::DoubleNear;
using ::testing::IsEmpty;
using ::testing::Pointwise;
using ::testing::UnorderedElementsAreArray;

Arc arc_rounding(const Spline& spline, std::size_t vertex) {
  for (const Arc& arc : all_arcs(spline)) {
    if (arc.kind == Arc::Kind::conic && arc.vertex == vertex) {
      return arc;
    }
  }
  ADD_FAILURE() << "no arc at vertex " << vertex;
  return {};
}

/// Edges of 10, 10, 4, 1, 5.2 and 10; vertex 1 has a right angle.
Contour uneven() {
  return contour_of({{0, 0}, {10, 0}, {10, 10}, {6, 10}, {5.2, 9.4}, {0, 10}}, {0, 2, 3, 5});
}

TEST(ConicSmoothing, SwanHasTheKnotsOfTheTable) {
  const std::array<std::vector<double>, 4> table{{{0, 0.4363, 0.8739},
                                                  {0, 0.6682, 3.0063, 5.3455, 6.0142},
                                                  {0, 0.4288, 0.8555},
                                                  {0, 0.5881, 2.6533, 4.7197, 5.3084}}};
  const Spline spline = smooth(swan(), {.round_corners = true});
  for (std::size_t side = 0; side < 4; ++side) {
    EXPECT_THAT(knots(spline.sides[side]), Pointwise(DoubleNear(5e-5), table[side]));
  }
  EXPECT_THAT(kinks_of(spline), IsEmpty());
}

TEST(ConicSmoothing, KnotsStayFiniteAndRisingWhereTheirProductWouldOverflow) {
  std::vector<Arc> arcs;
  for (double x = 0; x < 2000; ++x) {
    arcs.push_back(curve::conic({x, 0}, {x + 0.9, 0}, {x + 1, 0}, 1));
  }
  const std::vector<double> found = knots(arcs);
  EXPECT_NEAR(found[2] - found[1], 9, 1e-12);
  EXPECT_TRUE(std::isfinite(found.back()));
  EXPECT_EQ(std::adjacent_find(found.begin(), found.end(), std::greater_equal()), found.end());
}

TEST(ConicSmoothing, EqualEdgesAreCutInThirds) {
  const Spline spline = smooth(square(), {.round_corners = true});
  EXPECT_LT(distance(spline.sides[0][1].point(0), {1, 0}), 1e-15);
  EXPECT_LT(distance(spline.sides[0][1].point(1), {2, 0}), 1e-15);
  // The shoulder of weight 2 lies two thirds of the way from (0.5, 0.5) to the vertex.
  EXPECT_LT(distance(spline.sides[0][0].point(0), {1.0 / 6, 1.0 / 6}), 1e-15);
}

TEST(ConicSmoothing, AShortEdgeLimitsOnlyItsOwnVerticesUnderTheLocalRule) {
  const Spline local = smooth(uneven());
  EXPECT_EQ(arc_rounding(local, 1).points[0], (Point{5, 0}));
  EXPECT_NEAR(distance(arc_rounding(local, 4).points[2], {5.2, 9.4}), 0.5, 1e-14);
  const Spline global = smooth(uneven(), {.cut = CutRule::global});
  EXPECT_NEAR(arc_rounding(global, 1).points[0].x, 9.5, 1e-14);
}

TEST(ConicSmoothing, WeightsFollowTheRuleTheTensionAndTheUser) {
  const Contour contour = contour_of({{0, 0}, {4, 0}, {7, 4}, {7, 9}, {0, 9}}, {0, 2, 3, 4});
  const auto weight = [&](const SplineOptions& options) {
    return arc_rounding(smooth(contour, options), 1).weight;
  };
  EXPECT_DOUBLE_EQ(weight({}), 1.4);  // The angle's cosine is -0.6.
  EXPECT_DOUBLE_EQ(weight({.weights = WeightRule::piecewise}), 0.8);
  EXPECT_DOUBLE_EQ(weight({.tension = 2}), 2.8);
  EXPECT_DOUBLE_EQ(weight({.tension = 2, .vertex_weights = {{1, 0.3}}}), 0.3);
}

TEST(ConicSmoothing, OnlyCornersAndMarkedVerticesStaySharp) {
  const Contour contour = swan();
  const Ring& at = contour.vertices;
  EXPECT_THAT(kinks_of(smooth(contour, {.sharp_vertices = {2}})),
              UnorderedElementsAreArray({at[0], at[1], at[2], at[4], at[5]}));
  EXPECT_EQ(ring_of(smooth(contour, {.method = Smoothing::none}), 1e-9), at);
}

TEST(ConicSmoothing, AStraightVertexGetsNoArc) {
  const Spline spline =
      smooth(contour_of({{0, 0}, {0.3, 0.1}, {3, 1}, {3, 3}, {0, 3}}, {0, 2, 3, 4}));
  EXPECT_EQ(flatten(spline.sides[0], 1e-12), (Ring{{0, 0}, {0.3, 0.1}, {3, 1}}));
}

TEST(ConicSmoothing, AnArcShrinksClearOfAVertexInItsWay) {
  // A spit reaches almost into the corner at (10, 0).
  const Contour contour =
      contour_of({{0, 0}, {10, 0}, {10, 10}, {1, 10}, {9.8, 0.2}, {0, 9}}, {0, 2, 4, 5});
  const Spline spline = smooth(contour);
  EXPECT_GT(shoulder(arc_rounding(spline, 1)).x, 9.8);
  EXPECT_THAT(find_crossings(ring_of(spline, 1e-6)), IsEmpty());
}

TEST(Smoothing, NoMethodMakesARaggedPolygonCrossItself) {
  std::mt19937 random(4);
  for (std::size_t trial = 0; trial < 60; ++trial) {
    const SplineOptions options{.method = static_cast<Smoothing>(trial % 3),
                                .tension = trial % 2 == 0 ? 0.05 : 1,
                                .round_corners = trial % 4 == 0,
                                .g2 = trial % 5 == 0};
    const Spline spline = smooth(star(random, 8 + 2 * trial, 0.95), options);
    EXPECT_THAT(find_crossings(ring_of(spline, 1e-6)), IsEmpty()) << trial;
  }
}

TEST(Smoothing, EveryMethodKeepsASlitClosed) {
  for (const Smoothing method : {Smoothing::conic, Smoothing::fair, Smoothing::cubic}) {
    const Spline spline = smooth(slit_box(), {.method = method, .round_corners = true});
    const Ring ring = ring_of(spline, 1e-5);
    for (const Point on_slit : Ring{{6, 0}, {4, 0.5}, {2, 0}}) {
      EXPECT_EQ(std::count(ring.begin(), ring.end(), on_slit), 2);
    }
    EXPECT_EQ(std::count_if(ring.begin(), ring.end(),
                            [](Point p) { return p.x > 2 && p.x < 6 && std::abs(p.y) < 0.6; }),
              2);
    EXPECT_THAT(find_crossings(ring), IsEmpty());
  }
}

TEST(Smoothing, PositionScaleAndRotationChangeNothing) {
  std::mt19937 random(5);
  for (std::size_t trial = 0; trial < 30; ++trial) {
    const Contour contour = star(random, 24, 0.4);
    const double scale = trial % 2 == 0 ? 1e-9 : 1e3;
    const Point shift = trial % 2 == 0 ? Point{} : Point{512000, 5216000};
    const double angle = uniform(random, 0, 2 * pi);
    const auto move = [&](Point point) { return shift + scale * curve::rotated(point, angle); };
    Contour elsewhere = contour;
    std::transform(contour.vertices.begin(), contour.vertices.end(), elsewhere.vertices.begin(),
                   move);
    const SplineOptions options{.method = static_cast<Smoothing>(trial % 3), .g2 = trial % 5 == 0};
    const ArcLength here = reparametrize(smooth(contour, options));
    const ArcLength there = reparametrize(smooth(elsewhere, options));
    for (std::size_t side = 0; side < 4; ++side) {
      const double s = uniform(random, 0, here.length(side));
      EXPECT_LT(distance(move(here.point(side, s)), there.point(side, scale * s)), 1e-9 * scale)
          << trial;
    }
  }
}

TEST(Smoothing, G2ClosesAnyConvexPolygon) {
  std::mt19937 random(6);
  for (int trial = 0; trial < 20; ++trial) {
    const Contour contour = star(random, 9, 0);
    EXPECT_THAT(curvature_jumps(smooth(contour, {.round_corners = true})),
                ::testing::Not(IsEmpty()));
    const Spline spline =
        smooth(contour, {.round_corners = true, .g2 = true, .vertex_weights = {{3, 1.25}}});
    const std::vector<Arc> arcs = all_arcs(spline);
    for (std::size_t k = 0; k < arcs.size(); ++k) {
      EXPECT_NEAR(arcs[k].curvature(1) / arcs[(k + 1) % arcs.size()].curvature(0), 1, 1e-9);
    }
    EXPECT_DOUBLE_EQ(arc_rounding(spline, 3).weight, 1.25);
    EXPECT_THAT(spline.warnings, IsEmpty());
  }
}

TEST(Smoothing, G2ReportsTheJoinsWhereTheCurveChangesItsWayOfTurning) {
  std::vector<Point> named;
  for (const Message& warning : smooth(bean(), {.round_corners = true, .g2 = true}).warnings) {
    named.push_back(warning.place.point.value_or(Point{}));
  }
  ASSERT_EQ(named.size(), 2);
  EXPECT_LT(distance(named[0], {4.45, 3.75}), 1e-14);
  EXPECT_LT(distance(named[1], {2.3, 3.65}), 1e-14);
}

TEST(Smoothing, BadOptionsAreRefusedAndIdleOnesNamed) {
  const double nan = std::nan("");
  for (const SplineOptions& options : std::vector<SplineOptions>{{.tension = 0},
                                                                 {.tension = nan},
                                                                 {.lambda_scale = -1},
                                                                 {.offset = nan},
                                                                 {.offset_tolerance = -1},
                                                                 {.vertex_weights = {{1, 0}}}}) {
    EXPECT_THROW((void)smooth(swan(), options), UsageError);
  }
  EXPECT_THROW((void)smooth(Contour{}), Error);
  EXPECT_THAT(smooth(swan(), {.sharp_vertices = {98}}).warnings.at(0).text(),
              ::testing::HasSubstr("vertex 99"));
}

}  // namespace
}  // namespace trama::shapes

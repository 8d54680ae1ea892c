#include "shapes.h"
#include "trama/curve_analysis.h"

namespace trama::shapes {
namespace {

Spline fair_circle() { return smooth(circle(), {.method = Smoothing::fair}); }

TEST(CurveMeasures, ACircleHasItsLengthEnergyAndSagitta) {
  const CurveMeasures found = measure_curve(fair_circle(), circle().vertices);
  EXPECT_NEAR(found.length, 2 * pi, 1e-10);
  EXPECT_NEAR(found.bending_energy, 2 * pi, 1e-10);
  EXPECT_NEAR(found.distance, 1 - std::cos(30.5 * pi / 180), 1e-9);
}

TEST(CurveMeasures, ARoundedVertexIsFartherFromTheCurveThanTheCurveFromThePolygon) {
  const Spline spline = smooth(square(), {.round_corners = true});
  EXPECT_NEAR(measure_curve(spline, square().vertices).distance, std::sqrt(2) / 6, 1e-9);
}

TEST(Curvature, SamplesSpanTheSideAndShowAHeavyArcsPeak) {
  const Contour contour = contour_of({{0, 0}, {4, -4}, {8, 0}, {8, 4}, {0, 4}}, {0, 2, 3, 4});
  const ArcLength shore = reparametrize(smooth(contour, {.vertex_weights = {{1, 1000}}}));
  const std::vector<CurvatureSample> samples = curvature_samples(shore, 0, 50);
  EXPECT_EQ(samples.front().length, 0);
  EXPECT_EQ(samples.back().length, shore.length(0));
  EXPECT_NEAR(static_cast<double>(samples.size()), 50, 20);
  double peak = 0;
  for (std::size_t k = 1; k < samples.size(); ++k) {
    EXPECT_GE(samples[k].length, samples[k - 1].length);
    peak = std::max(peak, samples[k].curvature);
  }
  EXPECT_NEAR(peak, 500, 1e-6);  // w h / a^2, with half chord a = 2 and height h = 2.
}

TEST(Curvature, ACirclesCombPointsOutwardsWithEqualTeeth) {
  const ArcLength shore = reparametrize(fair_circle());
  const auto comb = curvature_comb(shore, 100);
  const double reach = norm(comb[0][0].tip);
  EXPECT_GT(reach, 1.1);
  for (const std::vector<Tooth>& side : comb) {
    EXPECT_NEAR(static_cast<double>(side.size()), 25, 1);
    for (const Tooth& tooth : side) {
      EXPECT_LT(distance(tooth.tip, reach * tooth.root), 1e-12);
    }
  }
  EXPECT_NEAR(norm(curvature_comb(shore, 100, 2)[0][0].tip) - 1, 2 * (reach - 1), 1e-12);
}

TEST(Curvature, JumpsAreWhereArcsMeetSegmentsAndNotOnACircle) {
  const std::vector<CurvatureJump> jumps =
      curvature_jumps(smooth(square(), {.round_corners = true}));
  ASSERT_EQ(jumps.size(), 8);
  EXPECT_NEAR(jumps[0].before, 0.125, 1e-14);
  EXPECT_EQ(jumps[0].after, 0);
  EXPECT_TRUE(curvature_jumps(fair_circle()).empty());
}

TEST(ArcInspection, DraggingTheShoulderOfARoundedCornerPutsItThere) {
  SplineOptions options{.round_corners = true};
  const Spline spline = smooth(square(), options);
  for (const Point near : {Point{2.5, -1}, Point{4, 0.5}}) {
    const Arc arc = whole_arc(spline, nearest_arc(spline, near));
    EXPECT_EQ(arc.vertex, 1);
    EXPECT_NEAR(arc.weight, 2, 1e-14);
    options.vertex_weights[1] = weight_for_shoulder(arc, {2.7, 0.3});
    EXPECT_LT(distance(smooth(square(), options).sides[1][0].point(0), {2.7, 0.3}), 1e-14);
    options.vertex_weights[1] = weight_for_shoulder(arc, {100, -100});
    EXPECT_NO_THROW(options.validate());
  }
}

TEST(ArcInspection, TheWeightTellsTheType) {
  const auto type = [](double weight) {
    return arc_type(curve::conic({0, 0}, {1, 1}, {2, 0}, weight));
  };
  EXPECT_EQ(type(0.5), ArcType::ellipse);
  EXPECT_EQ(type(std::sqrt(0.5)), ArcType::circle);
  EXPECT_EQ(type(1), ArcType::parabola);
  EXPECT_EQ(type(1.01), ArcType::hyperbola);
}

TEST(ArcInspection, TheRestOfAConicHasEachOfItsBranches) {
  const auto ring = rest_of_conic(curve::conic({1, 0}, {1, 1}, {0, 1}, std::sqrt(0.5)), 10, 1e-6);
  ASSERT_EQ(ring.size(), 1);
  EXPECT_LT(gap_to(ring[0], {-0.6, -0.8}), 1e-6);
  EXPECT_EQ(rest_of_conic(curve::conic({-1, 1}, {0, -1}, {1, 1}, 1), 10, 1e-3).size(), 2);

  const auto branches = rest_of_conic(curve::conic({0.5, 2}, {0.8, 0.8}, {2, 0.5}, 1.25), 10, 1e-4);
  ASSERT_EQ(branches.size(), 3);
  EXPECT_LT(gap_to(branches[1], {-5, -0.2}), 1e-4);
  for (const std::vector<Point>& branch : branches) {
    for (const Point point : branch) {
      EXPECT_NEAR(point.x * point.y, 1, 1e-9);
      EXPECT_LT(norm(point), 20);
    }
  }
}

}  // namespace
}  // namespace trama::shapes

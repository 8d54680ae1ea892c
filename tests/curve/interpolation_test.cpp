#include <gmock/gmock.h>

#include "curve/fair.h"
#include "curve/untangle.h"
#include "shapes.h"
#include "trama/curve_analysis.h"

namespace trama::shapes {
namespace {

const SplineOptions round_fair{.method = Smoothing::fair, .round_corners = true};
const SplineOptions round_cubic{.method = Smoothing::cubic, .round_corners = true};

CurveMeasures measures_of(const Arc& arc) {
  return measure_curve({.sides = {{{arc}}}}, {arc.point(0), arc.point(1)});
}

std::vector<Arc> fair_arcs(Point tangent, Point end, Point end_tangent, double lambda_scale = 1) {
  std::vector<Arc> arcs;
  curve::append_fair_arcs({{}, curve::unit(tangent)}, {end, curve::unit(end_tangent)}, lambda_scale,
                          arcs);
  return arcs;
}

TEST(FairSpline, LambdasAndWeightsAreThoseOfTheTable) {
  struct Row {
    Point apex, end;
    double lambda, weight;
  };
  for (const Row& row :
       {Row{{1, 1}, {2, 0}, 0.5, 0.7071068}, Row{{0.5, 1}, {2, 0}, 0.5620173673, 0.7952205},
        Row{{3, 1}, {4, 0}, 0.0690983006, 1.1880759}}) {
    const double alpha = std::atan2(row.apex.y, row.apex.x);
    const double gamma = std::atan2(row.apex.y, row.end.x - row.apex.x);
    const double lambda = curve::circle_lambda(alpha, gamma);
    EXPECT_NEAR(lambda / dot(row.end, row.end), row.lambda, 1e-10);
    EXPECT_NEAR(curve::fair_weight(alpha, gamma, lambda), row.weight, 1e-7);
    const std::vector<Arc> arcs = fair_arcs(row.apex, row.end, row.end - row.apex);
    ASSERT_EQ(arcs.size(), 1);
    EXPECT_LT(distance(arcs[0].points[1], row.apex), 1e-14);
    EXPECT_NEAR(arcs[0].weight, row.weight, 1e-7);
  }
}

TEST(FairSpline, LengthsAndEnergiesAreThoseOfTheTable) {
  const std::array weights{0.01, 0.3, std::sqrt(0.5), 1.0, 10.0, 100.0};
  const std::array lengths{2.0004196692, 2.0883577136, 2.2214414691,
                           2.2955871494, 2.7213505328, 2.8165856060};
  const std::array energies{1548.6349020, 2.2491396737, 1.1107207345,
                            1.1785113020, 8.7645974239, 87.404349487};
  for (std::size_t k = 0; k < weights.size(); ++k) {
    const CurveMeasures found = measures_of(curve::conic({0, 0}, {1, 1}, {2, 0}, weights[k]));
    EXPECT_NEAR(found.length, lengths[k], 1e-10);
    EXPECT_NEAR(found.bending_energy / energies[k], 1, 1e-10);
    EXPECT_NEAR(found.distance, weights[k] / (1 + weights[k]), 1e-9);
  }
}

TEST(FairSpline, NoOtherWeightIsFairer) {
  std::mt19937 random(7);
  for (int trial = 0; trial < 100; ++trial) {
    const double alpha = uniform(random, 0.05, 1.35);
    const double gamma = uniform(random, 0.05, 1.35);
    const double scale = std::pow(10, uniform(random, -4, 4));
    Arc arc =
        fair_arcs(curve::rotated({1, 0}, alpha), {1, 0}, curve::rotated({1, 0}, -gamma), scale)
            .at(0);
    const auto cost = [&](double factor) {
      const CurveMeasures found =
          measures_of(curve::conic({}, arc.points[1], {1, 0}, factor * arc.weight));
      return found.bending_energy + scale * curve::circle_lambda(alpha, gamma) * found.length;
    };
    for (const double factor : {0.1, 0.5, 0.999, 1.001, 2.0, 10.0}) {
      EXPECT_LT(cost(1), cost(factor)) << trial;
    }
  }
}

TEST(FairSpline, AnyTwoTangentsAreMetWithoutAKink) {
  for (int first = -11; first <= 12; ++first) {
    for (int second = -11; second <= 12; ++second) {
      Point heading = curve::rotated({1, 0}, first * pi / 12);
      const Point last = curve::rotated({1, 0}, second * pi / 12);

      for (const Arc& arc : fair_arcs(heading, {1, 0}, last)) {
        EXPECT_LT(distance(curve::start_direction(arc), heading), 1e-9) << first << ' ' << second;
        EXPECT_GT(arc.weight, 0);
        heading = curve::end_direction(arc);
      }
      EXPECT_LT(distance(heading, last), 1e-9);
    }
  }
}

TEST(FairSpline, ParallelTangentsGiveAnSNearlyAsFairAsABentStrip) {
  constexpr double slope = 0.01;
  double energy = 0;
  for (const Arc& arc : fair_arcs({1, slope}, {1, 0}, {1, slope})) {
    energy += measures_of(arc).bending_energy;
  }
  // In units of the slope squared, the strip's energy is 12 and that of two circular arcs 16.
  EXPECT_GT(energy, 12 * slope * slope);
  EXPECT_LT(energy, 13 * slope * slope);
}

TEST(FairSpline, TangentsThatPointBackwardsStillGiveABoundedSimpleCurve) {
  Contour contour = contour_of({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {3, 3}, {0, 3}}, {0, 3, 4, 5});
  for (const double y : {0.0, 1e-9, 0.1}) {
    contour.tangents = {{}, {-1, y}, {-1, -y}, {}, {}, {}};
    const Ring ring = ring_of(smooth(contour, {.method = Smoothing::fair}), 1e-4);
    EXPECT_THAT(self_crossings(ring), ::testing::IsEmpty());
    EXPECT_NEAR(signed_area(ring), 9, 3);
  }
}

TEST(FairSpline, ReproducesACircleEvenWithSharpCorners) {
  for (const bool round : {false, true}) {
    for (const Arc& arc :
         all_arcs(smooth(circle(), {.method = Smoothing::fair, .round_corners = round}))) {
      EXPECT_NEAR(norm(arc.point(0.3)), 1, 1e-14);
    }
  }
}

TEST(FairSpline, KeepsTheStraightRunsOfAStadium) {
  const Spline spline =
      smooth(quartered({{-2, -1}, {0, -1}, {2, -1}, {3, 0}, {2, 1}, {0, 1}, {-2, 1}, {-3, 0}}),
             round_fair);
  const CurveMeasures found = measure_curve(spline, {{0, 0}});
  EXPECT_NEAR(found.length, 8 + 2 * pi, 1e-10);
  EXPECT_NEAR(found.bending_energy, 2 * pi, 1e-10);
}

TEST(FairSpline, TakesGivenTangentsAndOffersHandlesTheWayTheOutlineRuns) {
  Contour contour = bean();
  contour.tangents.resize(8);
  contour.tangents[2] = {0, 5};
  const Spline spline = smooth(contour, {.method = Smoothing::fair});
  EXPECT_LT(distance(curve::start_direction(spline.sides[1][0]), {0, 1}), 1e-14);
  EXPECT_EQ(kinks_of(spline).size(), 3);

  std::reverse(contour.places.begin(), contour.places.end());
  const std::vector<TangentHandle> handles = tangent_handles(contour);
  ASSERT_EQ(handles.size(), 5);
  EXPECT_EQ(handles[1].vertex, 5);
  EXPECT_TRUE(handles[1].given);
  EXPECT_LT(distance(handles[1].tangent, {0, -std::hypot(1, 2.3) / 3}), 1e-14);
  for (const TangentHandle& handle : tangent_handles(circle(), round_fair)) {
    EXPECT_LT(distance(curve::unit(handle.tangent), turned_left(handle.point)), 1e-14);
  }
}

TEST(Interpolation, PassesSmoothlyThroughEveryVertex) {
  std::mt19937 random(8);
  for (int trial = 0; trial < 20; ++trial) {
    const Contour contour = star(random, 30, 0.3);
    const Spline spline = smooth(contour, trial % 2 == 0 ? round_fair : round_cubic);
    const Ring ring = ring_of(spline, 1);
    for (const Point vertex : contour.vertices) {
      EXPECT_EQ(std::count(ring.begin(), ring.end(), vertex), 1);
    }
    EXPECT_THAT(kinks_of(spline), ::testing::IsEmpty()) << trial;
  }
}

TEST(Interpolation, PassesOverCornersThatWerePutOnEdges) {
  const Ring at = circle().vertices;
  Contour contour = contour_of({mix(at[0], at[1], 0.5), mix(at[0], at[1], 0.75), at[1], at[2],
                                at[3], mix(at[3], at[4], 0.1), at[4], at[5], at[6], at[7], at[0]},
                               {0, 1, 5, 8});
  contour.places = {0.5, 0.75, 1, 2, 3, 3.1, 4, 5, 6, 7, 0};
  const ArcLength shore = reparametrize(smooth(contour, {.method = Smoothing::fair}));
  const std::array degrees{8.75, 126.75, 117.0, 107.5};
  for (std::size_t side = 0; side < 4; ++side) {
    EXPECT_NEAR(shore.length(side), degrees[side] * pi / 180, 1e-9);
  }
}

TEST(Interpolation, ACrossingIsRepairedWithAWarningAtItsPlace) {
  // Without repair the banks of this thin river, with its short edge at the mouth, would cross.
  const Contour contour = contour_of(
      {{0, 0}, {5, -5}, {10, -0.2}, {10.1, 0}, {20, 0}, {20, 0.1}, {0, 0.1}}, {0, 4, 5, 6});
  const Spline spline = smooth(contour, {.method = Smoothing::fair});
  ASSERT_EQ(spline.warnings.size(), 1);
  EXPECT_NEAR(spline.warnings[0].place.point.value_or(Point{}).y, 0.1, 1e-9);
  EXPECT_THAT(self_crossings(ring_of(spline, 1e-6)), ::testing::IsEmpty());
  EXPECT_EQ(kinks_of(spline).size(), 4);
}

TEST(Interpolation, APolygonThatCrossesItselfIsRefusedWithThePlace) {
  try {
    (void)smooth(contour_of({{0, 0}, {2, 2}, {2, 0}, {0, 2}}), round_cubic);
    ADD_FAILURE();
  } catch (const Error& error) {
    EXPECT_LT(distance(error.cause().place.point.value_or(Point{}), {1, 1}), 1e-9);
  }
}

TEST(CubicSpline, IsC2OverChordLengthsAndStraightAtSharpCorners) {
  const std::vector<Arc> arcs = all_arcs(smooth(bean(), round_cubic));
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    const auto& a = arcs[k].points;
    const auto& b = arcs[(k + 1) % arcs.size()].points;
    const double h = distance(a[0], a[3]);
    const double g = distance(b[0], b[3]);
    EXPECT_LT(distance((a[3] - a[2]) / h, (b[1] - b[0]) / g), 1e-14);
    EXPECT_LT(distance((a[3] - 2 * a[2] + a[1]) / (h * h), (b[2] - 2 * b[1] + b[0]) / (g * g)),
              1e-14);
  }
  const Spline sharp = smooth(bean(), {.method = Smoothing::cubic});
  EXPECT_THAT(curvature_jumps(sharp), ::testing::IsEmpty());
  EXPECT_NEAR(sharp.sides[2].front().curvature(0), 0, 1e-14);
  EXPECT_NEAR(sharp.sides[2].back().curvature(1), 0, 1e-14);
}

TEST(ArcCrossing, IsFoundEvenInASymmetricFigureButNotWhereArcsTouch) {
  const Arc hill = curve::conic({-1, 0}, {0, 2}, {1, 0}, 1);
  const auto found = curve::crossing_of(hill, curve::segment({0, 0}, {0, 3}));
  EXPECT_LT(distance(found.value_or(Point{}), {0, 1}), 1e-9);
  EXPECT_FALSE(curve::crossing_of(hill, curve::segment({-1, 1}, {1, 1})));
  EXPECT_TRUE(curve::crossing_of(hill, curve::segment({-1, 1 - 1e-8}, {1, 1 - 1e-8})));
}

}  // namespace
}  // namespace trama::shapes

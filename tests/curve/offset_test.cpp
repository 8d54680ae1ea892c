#include <gmock/gmock.h>

#include "base/crossings.h"
#include "curve/arc_set.h"
#include "shapes.h"
#include "trama/curve_analysis.h"

namespace trama::shapes {
namespace {

using ::testing::HasSubstr;

Spline moved_polygon(const Contour& contour, double offset) {
  return smooth(contour, {.method = Smoothing::none, .offset = offset});
}

Message refusal(const Contour& contour, double offset) {
  try {
    (void)moved_polygon(contour, offset);
  } catch (const Error& error) {
    return error.cause();
  }
  ADD_FAILURE() << "the offset was not refused";
  return message("%1", 0.0);
}

/// Two squares of side 4, joined by a neck of width 1.
Contour dumbbell() {
  return contour_of({{0, 0},
                     {4, 0},
                     {4, 1.5},
                     {6, 1.5},
                     {6, 0},
                     {10, 0},
                     {10, 4},
                     {6, 4},
                     {6, 2.5},
                     {4, 2.5},
                     {4, 4},
                     {0, 4}},
                    {0, 5, 6, 11});
}

void expect_true_offset(const Contour& contour, SplineOptions options) {
  const Spline offset = smooth(contour, options);
  const double wanted = std::abs(std::exchange(options.offset, 0));
  const curve::ArcSet shore(all_arcs(smooth(contour, options)));
  double error = 0;
  for (const Arc& arc : all_arcs(offset)) {
    for (const double t : {0.0, 0.04, 0.17, 0.43, 0.68, 0.83, 0.97}) {
      error = std::max(
          error, std::abs(shore.nearest(arc.point(t)).value_or(curve::Foot{}).distance - wanted));
    }
  }
  EXPECT_LE(error, options.offset_tolerance);
  EXPECT_THAT(find_crossings(ring_of(offset, options.offset_tolerance / 100)),
              ::testing::IsEmpty());
  (void)kinks_of(offset);
  EXPECT_NO_THROW((void)reparametrize(offset));
}

TEST(Offset, ASquareShrinksToASquareAndGrowsRoundCorners) {
  const Spline inner = moved_polygon(square(), -1);
  const ArcLength outer = reparametrize(moved_polygon(square(), 1));
  for (std::size_t side = 0; side < 4; ++side) {
    const Point outwards = (square().vertices[side] - Point{1.5, 1.5}) / 1.5;
    ASSERT_EQ(inner.sides[side].size(), 1);
    EXPECT_LT(distance(inner.sides[side][0].point(0), square().vertices[side] - outwards), 1e-12);
    EXPECT_LT(distance(outer.point(side, 0), square().vertices[side] + outwards / std::sqrt(2)),
              1e-12);
    EXPECT_NEAR(outer.length(side), 3 + pi / 2, 1e-10);
  }
}

TEST(Offset, ACircleStaysACircleAtAnyDistance) {
  for (const double offset : {-0.99, -1e-5, 0.25, 1e4}) {
    for (const Arc& arc :
         all_arcs(smooth(circle(), {.method = Smoothing::fair, .offset = offset}))) {
      EXPECT_NEAR(norm(arc.point(0.3)) / (1 + offset), 1, 1e-11) << offset;
    }
  }
}

TEST(Offset, AConvexCurveGrowsByTwoPiTimesTheDistanceWithoutKinks) {
  std::mt19937 random(16);
  const Contour contour = star(random, 10, 0);
  const auto length = [&](const Spline& spline) {
    return measure_curve(spline, contour.vertices).length;
  };
  for (const Approximation method : {Approximation::hermite, Approximation::clamped}) {
    const Spline grown =
        smooth(contour, {.offset = 0.5, .offset_tolerance = 1e-6, .offset_method = method});
    EXPECT_NEAR(length(grown) - length(smooth(contour)), pi, 1e-5);
    EXPECT_THAT(kinks_of(grown), ::testing::IsEmpty());
  }
}

TEST(Offset, KeepsItsToleranceAndHasNoLoopsOnAnyCurve) {
  std::mt19937 random(17);
  for (std::size_t trial = 0; trial < 120; ++trial) {
    SCOPED_TRACE(trial);
    const double offset =
        trial % 5 < 2 ? -uniform(random, 0.001, 0.3) : std::pow(10, uniform(random, -2, 1));
    const SplineOptions options{
        .method = static_cast<Smoothing>(trial % 4),
        .weights = trial % 8 == 0 ? WeightRule::piecewise : WeightRule::cosine,
        .tension = std::pow(10, uniform(random, -2, 2)),
        .round_corners = trial % 7 < 3,
        .offset = offset,
        .offset_tolerance = std::pow(10, uniform(random, -5.5, -3)),
        .offset_method = static_cast<Approximation>(trial % 3)};
    expect_true_offset(star(random, 8 + trial / 2, 0.3), options);
  }
}

TEST(Offset, AShoreOfPixelsWithItsManyTiesIsTrimmedFarFromTheOrigin) {
  std::mt19937 random(18);
  for (int trial = 0; trial < 24; ++trial) {
    SCOPED_TRACE(trial);
    const Point origin = trial % 2 == 0 ? Point{} : Point{512000, 5216000};
    Ring ring{origin, origin + Point{30, 0}};
    for (int x = 30; x > 0; --x) {
      const double y = origin.y + 20 + 2 * std::floor(uniform(random, 0, 2)) + x % 2;
      ring.insert(ring.end(), {{origin.x + x, y}, {origin.x + x - 1, y}});
    }
    expect_true_offset(contour_of(ring, {0, 1, 2, ring.size() - 1}),
                       {.method = trial % 8 < 4 ? Smoothing::none : Smoothing::conic,
                        .offset = (trial % 4 < 2 ? 0.5 : -0.5) * (1 + trial % 3),
                        .offset_tolerance = 1e-4});
  }
}

TEST(Offset, OneThatLeavesNothingIsRefusedWithTheLargestThatWouldDo) {
  for (const double offset : {-1.5, -1e300}) {
    const Message cause = refusal(square(), offset);
    EXPECT_THAT(cause.text(), HasSubstr("vanish; the largest that would do is -1.49"));
  }
  EXPECT_NEAR(signed_area(ring_of(moved_polygon(square(), -1.49), 1e-6)), 4e-4, 1e-12);
}

TEST(Offset, OneThatPartsTheRegionIsRefusedWithTheLargestThatWouldDo) {
  for (const double offset : {-0.5, -1.0}) {
    const Message cause = refusal(dumbbell(), offset);
    EXPECT_THAT(cause.text(), HasSubstr("fall apart"));
    EXPECT_DOUBLE_EQ(std::get<double>(cause.arguments.back()), -0.499);
    EXPECT_TRUE(cause.place.point);
  }
  EXPECT_THAT(moved_polygon(dumbbell(), -0.499).warnings, ::testing::IsEmpty());
}

TEST(Offset, ASmallCoveThatIsCutOffIsNamed) {
  Contour contour = dumbbell();
  contour.vertices[0] = {-100, 0};
  contour.vertices[11] = {-100, 100};
  const Spline spline = moved_polygon(contour, -1);
  ASSERT_FALSE(spline.warnings.empty());
  EXPECT_THAT(spline.warnings[0].text(), HasSubstr("left out"));
  EXPECT_GT(spline.warnings[0].place.point.value_or(Point{}).x, 6);
  // Side 2 was in the cove.
  EXPECT_THAT(spline.warnings.at(1).text(), HasSubstr("nothing of side 2"));
  EXPECT_GT(reparametrize(spline).length(1), 1);
}

TEST(Offset, ASlitOpensInwardsAndClosesOutwardsRoundAPocketThatIsNamed) {
  expect_true_offset(slit_box(), {.offset = -0.1, .offset_tolerance = 1e-4});
  const Spline grown = moved_polygon(slit_box(), 0.1);
  EXPECT_NEAR(signed_area(ring_of(grown, 1e-7)), 54 + 3 + pi / 100, 1e-5);
  ASSERT_EQ(grown.warnings.size(), 2);  // Side 4, the slit and the diamond, is gone too.
  EXPECT_THAT(grown.warnings[0].text(), HasSubstr("pockets of land, which are filled: 1 in all"));
}

TEST(Offset, WhatItCannotDoIsSaid) {
  EXPECT_THAT(moved_polygon(square(), 1e-300).warnings.at(0).text(), HasSubstr("too small"));
  EXPECT_THAT(refusal(square(), 1e300).text(), HasSubstr("too large"));
  Contour contour = square();
  contour.islands = {{{1, 1}, {2, 1}, {2, 2}}};
  EXPECT_THAT(moved_polygon(contour, 0.1).warnings.at(0).text(), HasSubstr("islands"));
}

TEST(Offset, CanBeCancelled) {
  std::stop_source source;
  const auto stop_halfway = [&](double done) { return done > 0.3 && source.request_stop(); };
  EXPECT_THROW((void)smooth(bean(), {.offset = 0.2}, {stop_halfway, source.get_token()}),
               Cancelled);
}

}  // namespace
}  // namespace trama::shapes

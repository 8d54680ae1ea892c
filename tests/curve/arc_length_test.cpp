#include "trama/arc_length.h"

#include "curve/linear_rational.h"
#include "shapes.h"

namespace trama::shapes {
namespace {

ArcLength measured(const Arc& arc) {
  return reparametrize(Spline{.sides = {{{arc}, {arc}, {arc}, {arc}}}});
}

TEST(ArcLength, SwanSidesHaveTheLengthsFoundByQuadrature) {
  const std::array cosine{0.910954114663, 3.349290913125, 0.891549507136, 3.342693241362};
  const std::array piecewise{0.910893172445, 3.349290913125, 0.891426731106, 3.342146708227};
  const ArcLength first = reparametrize(smooth_with_conics(swan(), {.round_corners = true}));
  const ArcLength second =
      reparametrize(smooth(swan(), {.weights = WeightRule::piecewise, .round_corners = true}));
  EXPECT_EQ(all_arcs(first.spline()).size(), 12);
  for (std::size_t side = 0; side < 4; ++side) {
    EXPECT_NEAR(first.length(side), cosine[side], 2e-12);
    EXPECT_NEAR(second.length(side), piecewise[side], 2e-12);
  }
}

TEST(ArcLength, OnACircleLengthIsAngleAtAnyScale) {
  for (const double radius : {1e-9, 1.0, 5216000.0}) {
    const ArcLength quarter =
        measured(curve::conic({radius, 0}, {radius, radius}, {0, radius}, std::sqrt(0.5)));
    for (int k = 0; k <= 200; ++k) {
      const double angle = k * pi / 400;
      EXPECT_LT(distance(quarter.point(0, radius * angle), curve::rotated({radius, 0}, angle)),
                1e-11 * radius);
    }
  }
}

TEST(ArcLength, HairpinParabolasMatchTheirClosedForm) {
  for (const double a : {1.0, 1e2, 1e4, 1e6}) {
    // y = a x^2 from x = -0.3 to 1, so the tip is not at a panel's end.
    const ArcLength parabola =
        measured(curve::conic({-0.3, 0.09 * a}, {0.35, -0.3 * a}, {1, a}, 1));
    const auto from_tip = [a](double x) {
      return x * std::hypot(1, 2 * a * x) / 2 + std::asinh(2 * a * x) / (4 * a);
    };
    const double length = from_tip(1) + from_tip(0.3);
    EXPECT_NEAR(parabola.length(0), length, 1e-10 * length);
    for (int k = 0; k < 130; ++k) {
      const double s = from_tip(0.01 * k - 0.3) + from_tip(0.3);
      EXPECT_NEAR(from_tip(parabola.point(0, s).x) + from_tip(0.3), s, 1e-10 * length);
    }
  }
}

TEST(ArcLength, OnAStraightArcOfAnyWeightLengthIsDistance) {
  for (const double weight : {1e-16, 1e-6, 0.01, 3.0, 1e3, 1e6}) {
    const ArcLength line = measured(curve::conic({0, 0}, {0.2, 0}, {1, 0}, weight));
    EXPECT_NEAR(line.length(0), 1, 1e-10) << weight;
    for (const double s : {1e-12, 1e-7, 1e-3, 0.19, 0.2, 0.21, 0.7, 1 - 1e-6}) {
      EXPECT_NEAR(line.point(0, s).x, s, 1e-10) << weight;
    }
  }
}

TEST(ArcLength, ParameterAndLengthAreInversesAndEndsAreExact) {
  std::mt19937 random(1);
  for (const double tension : {0.01, 1.0, 500.0}) {
    const Contour contour = star(random, 200, 0.7);
    const ArcLength shore = reparametrize(smooth(contour, {.tension = tension}));
    for (std::size_t side = 0; side < 4; ++side) {
      const double length = shore.length(side);
      EXPECT_EQ(shore.point(side, 0), contour.vertices[contour.corners[side]]);
      EXPECT_EQ(shore.point(side, length), contour.vertices[contour.corners[(side + 1) % 4]]);
      double previous = -1;
      for (int k = 0; k <= 500; ++k) {
        const double parameter = shore.parameter(side, length * k / 500);
        EXPECT_NEAR(shore.length_at(side, parameter), length * k / 500, 1e-10 * length);
        EXPECT_GT(parameter, previous);
        previous = parameter;
      }
    }
  }
}

TEST(ArcLength, StationsHaveTrueLengthsStayCloseAndHoldEveryKink) {
  std::mt19937 random(2);
  const Contour contour = star(random, 400, 0.05);
  const ArcLength shore = reparametrize(smooth(contour, {.sharp_vertices = {7, 31}}));
  for (const double tolerance : {0.1, 1e-3, 1e-5}) {
    std::vector<Point> line;
    double previous = -1;
    for (const Station& station : shore.stations(0, tolerance)) {
      EXPECT_LT(distance(shore.point(0, station.length), station.point), 1e-10 * shore.length(0));
      EXPECT_GT(station.length, previous);
      previous = station.length;
      line.push_back(station.point);
    }
    for (const std::size_t kink : {0, 7, 31, 100}) {
      EXPECT_EQ(std::count(line.begin(), line.end(), contour.vertices[kink]), 1);
    }
    for (int k = 0; k < 1000; ++k) {
      EXPECT_LE(gap_to(line, shore.point(0, shore.length(0) * k / 1000)), tolerance);
    }
  }
  EXPECT_LT(shore.stations(0, 0.1).size(), 20);
}

TEST(ArcLength, ProgressRisesToOneAndCanBeCancelled) {
  std::mt19937 random(3);
  const Spline spline = smooth(star(random, 20000, 1e-3));
  std::vector<double> told;
  (void)reparametrize(spline, {}, {[&](double done) { told.push_back(done); }});
  EXPECT_GT(told.size(), 8);
  EXPECT_TRUE(std::is_sorted(told.begin(), told.end()));
  EXPECT_DOUBLE_EQ(told.back(), 1);

  std::stop_source source;
  const auto stop_halfway = [&](double done) { return done > 0.5 && source.request_stop(); };
  EXPECT_THROW((void)reparametrize(spline, {}, {stop_halfway, source.get_token()}), Cancelled);
}

TEST(ArcLength, AnEmptySideAndAnAbsurdAccuracyAreRefused) {
  EXPECT_THROW((void)reparametrize(Spline{}), Error);
  EXPECT_THROW((void)reparametrize(smooth(square()), {.accuracy = 0}), UsageError);
}

TEST(LinearRational, TakesItsSamplesValuesAndSlopesAndRises) {
  const curve::InverseSample a{1, 0.2, 40};
  const curve::InverseSample b{3, 0.9, 0.5};
  const auto at = [&](double s) { return curve::linear_rational(a, b, s); };
  constexpr double step = 1e-7;
  EXPECT_DOUBLE_EQ(at(1), 0.2);
  EXPECT_DOUBLE_EQ(at(3), 0.9);
  EXPECT_NEAR((at(1 + step) - at(1)) / step, 1.0 / 40, 1e-6);
  EXPECT_NEAR((at(3) - at(3 - step)) / step, 2, 1e-5);
  EXPECT_NEAR((at(2 + step) - at(2)) / step, (at(2) - at(2 - step)) / step, 1e-6);
  for (int k = 0; k < 100; ++k) {
    EXPECT_LT(at(1 + 0.02 * k), at(1.02 + 0.02 * k));
  }
}

}  // namespace
}  // namespace trama::shapes

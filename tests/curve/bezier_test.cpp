#include "trama/bezier.h"

#include "curve/arc_set.h"
#include "shapes.h"
#include "trama/curve_analysis.h"

namespace trama::shapes {
namespace {

const Arc quarter_circle = curve::conic({1, 0}, {1, 1}, {0, 1}, std::sqrt(0.5));

Point any_point(std::mt19937& random) { return {uniform(random, -1, 1), uniform(random, -1, 1)}; }

Bezier any_bezier(std::mt19937& random, std::size_t degree) {
  Bezier curve;
  while (curve.points.size() <= degree) {
    curve.points.push_back(any_point(random));
    curve.weights.push_back(uniform(random, 0.3, 3));
  }
  return curve;
}

Arc any_conic(std::mt19937& random, double heaviest) {
  return {Arc::Kind::conic,
          {any_point(random), any_point(random), any_point(random)},
          uniform(random, 0.02, heaviest)};
}

/// From the definition, by Bernstein polynomials.
Point by_definition(const Bezier& curve, double t) {
  const auto n = static_cast<double>(curve.degree());
  Point sum;
  double total = 0;
  for (std::size_t index = 0; index <= curve.degree(); ++index) {
    const auto k = static_cast<double>(index);
    const double share = curve.weight(index) * std::pow(t, k) * std::pow(1 - t, n - k) /
                         std::tgamma(k + 1) / std::tgamma(n - k + 1);
    sum += share * curve.points[index];
    total += share;
  }
  return sum / total;
}

double farthest_from_arc(const Bezier& polynomial, const Arc& arc) {
  double farthest = 0;
  for (int k = 0; k <= 100; ++k) {
    farthest = std::max(farthest, curve::foot_on_arc(arc, polynomial.point(k / 100.0)).distance);
  }
  return farthest;
}

TEST(Bezier, SplittingElevatingAndReparametrizingKeepTheCurve) {
  std::mt19937 random(9);
  for (std::size_t degree = 1; degree <= 9; ++degree) {
    const Bezier curve = any_bezier(random, degree);
    const double t = uniform(random, 0, 1);
    const Point expected = by_definition(curve, t);
    EXPECT_LT(distance(curve.point(t), expected), 1e-14);
    EXPECT_LT(distance(blossom(curve, std::vector(degree, t)).point, expected), 1e-14);
    EXPECT_LT(distance(split(curve, 0.3)[0].point(t), by_definition(curve, 0.3 * t)), 1e-14);
    EXPECT_LT(distance(split(curve, 0.3)[1].point(t), by_definition(curve, 0.3 + 0.7 * t)), 1e-14);
    EXPECT_LT(distance(by_definition(elevate(curve, 0.4, 2), t), expected), 1e-14);
    EXPECT_EQ(elevate(curve).degree(), degree + 1);
    EXPECT_LT(distance(moebius(curve, 3).point(t), by_definition(curve, 3 * t / (1 + 2 * t))),
              1e-14);
  }
}

TEST(Bezier, TheBlossomIsSymmetricAndGivesTheControlPoints) {
  std::mt19937 random(10);
  const Bezier curve = any_bezier(random, 3);
  const WeightedPoint second = blossom(curve, std::array{1.0, 0.0, 1.0});
  EXPECT_LT(distance(second.point, curve.points[2]), 1e-15);
  EXPECT_DOUBLE_EQ(second.weight, curve.weights[2]);
  EXPECT_LT(distance(blossom(curve, std::array{0.1, 0.5, 0.7}).point,
                     blossom(curve, std::array{0.7, 0.1, 0.5}).point),
            1e-15);
  EXPECT_THROW((void)blossom(curve, std::array{0.1}), UsageError);
  EXPECT_THROW((void)Bezier{}.point(0), UsageError);
}

TEST(Bezier, DerivativesOfAnyOrderMatchAClosedForm) {
  const Bezier curve{{{0, 0}, {0.5, 0}}, {1, 2}};  // x = t / (1 + t)
  for (std::size_t order = 1; order <= 5; ++order) {
    const auto k = static_cast<double>(order);
    EXPECT_NEAR(elevate(curve, 1, 3).derivative(0.25, order).x,
                std::tgamma(k + 1) * std::pow(-0.8, k + 1), 1e-11);
  }
}

TEST(Conic, ArcsAgreeWithTheirBezierFormAndTheEndCurvatureFormula) {
  std::mt19937 random(11);
  for (int trial = 0; trial < 50; ++trial) {
    Arc arc = any_conic(random, 5);
    const auto& b = arc.points;
    EXPECT_NEAR(arc.curvature(0) * std::pow(arc.weight, 2) * std::pow(distance(b[0], b[1]), 3),
                cross(b[1] - b[0], b[2] - b[0]) / 2, 1e-13);
    arc = trial % 2 == 0 ? arc : curve::cubic({b[0], b[1], b[2], any_point(random)});
    const double t = uniform(random, 0, 1);
    const Bezier curve = to_bezier(arc);
    const Point velocity = curve.derivative(t);
    EXPECT_LT(distance(arc.point(t), by_definition(curve, t)), 1e-14);
    EXPECT_LT(distance(arc.derivative(t), velocity), 1e-13);
    EXPECT_NEAR(arc.curvature(t) * std::pow(norm(velocity), 3),
                cross(velocity, curve.derivative(t, 2)), 1e-11);
  }
}

TEST(Conic, StandardAndRhoFormsAreTheSameArc) {
  const Arc arc = curve::conic({0, 0}, {3, 1}, {4, 0}, 3);
  EXPECT_EQ(standard_form({to_bezier(arc).points, {4, 18, 9}}).weights,
            (std::vector{1.0, 3.0, 1.0}));
  EXPECT_EQ(rho_form(arc).weights, (std::vector{0.25, 0.75, 0.25}));
  EXPECT_EQ(shoulder(arc), (Point{2.75, 0.75}));
  EXPECT_THROW((void)rho_form(curve::segment({}, {1, 0})), UsageError);
}

TEST(Conic, ShoulderSplitKeepsTheCurve) {
  const std::vector<Arc> halves = shoulder_subdivision(curve::conic({0, 0}, {4, 4}, {8, 0}, 7), 1);
  EXPECT_EQ(halves[0], curve::conic({0, 0}, {3.5, 3.5}, {4, 3.5}, 2));
  EXPECT_EQ(halves[1], curve::conic({4, 3.5}, {4.5, 3.5}, {8, 0}, 2));
  double angle = 0;
  for (const Arc& arc : shoulder_subdivision(quarter_circle, 4)) {
    angle += pi / 32;
    EXPECT_LT(distance(arc.point(1), curve::rotated({1, 0}, angle)), 1e-15);
  }
}

TEST(Conic, AnArcAndItsComplementSatisfyTheImplicitEquation) {
  EXPECT_LT(distance(complement(quarter_circle).point(0.5), {-std::sqrt(0.5), -std::sqrt(0.5)}),
            1e-15);
  EXPECT_NEAR(implicit_equation(quarter_circle).value({3, 4}), 24, 1e-13);  // x^2 + y^2 - 1
  std::mt19937 random(12);
  for (int trial = 0; trial < 50; ++trial) {
    const Arc arc = any_conic(random, 0.9);
    const ImplicitConic equation = implicit_equation(arc);
    const double t = uniform(random, 0, 1);
    EXPECT_NEAR(equation.value(arc.point(t)), 0, 1e-9);
    EXPECT_NEAR(equation.value(complement(arc).point(t)), 0, 1e-7);
  }
}

TEST(Hermite, BoundsAndDistancesOnAQuarterCircleAreThoseOfTheTable) {
  const std::array bounds{3.8546815e-4, 4.5713120e-6, 6.7800170e-8, 1.1114899e-9};
  const std::array exact{2.7253001e-4, 3.2324005e-6, 4.7941959e-8, 7.8594203e-10};
  for (int k = 0; k < 4; ++k) {
    const int degree = 3 + 2 * k;
    EXPECT_NEAR(hermite_error_bound(quarter_circle, degree) / bounds[k], 1, 1e-7);
    EXPECT_NEAR(hermite_circle_error(pi / 2, degree) / exact[k], 1, 1e-6);
    const Point worst =
        hermite_approximation(quarter_circle, degree).point((1 + 1 / std::sqrt(degree)) / 2);
    EXPECT_NEAR((norm(worst) - 1) / exact[k], 1, 1e-6);
  }
  EXPECT_THROW((void)hermite_approximation(quarter_circle, 4), UsageError);
  EXPECT_THROW((void)hermite_approximation(curve::conic({}, {1, 1}, {2, 0}, 3), 3), UsageError);
}

TEST(Hermite, NeverExceedsItsBound) {
  std::mt19937 random(13);
  for (int trial = 0; trial < 300; ++trial) {
    const Arc arc = any_conic(random, 2.99);
    const int degree = 3 + 2 * (trial % 4);
    EXPECT_LE(farthest_from_arc(hermite_approximation(arc, degree), arc),
              hermite_error_bound(arc, degree) + 1e-12)
        << arc.weight;
  }
}

TEST(NormalApproximation, LambdasAndErrorsOnAQuarterCircleAreThoseOfTheTable) {
  struct Row {
    int degree;
    EndTangents ends;
    std::vector<double> lambdas;
    double error;
  };
  const auto at = [](double t) { return curve::rotated({1, 0}, pi * t / 2); };
  const RegularCurve quarter{at, [&](double t) { return pi / 2 * turned_left(at(t)); }};
  for (const Row& row :
       {Row{3, EndTangents::free, {-0.13510164, -0.13510164}, 9.1981616e-5},
        Row{3, EndTangents::clamped, {-0.15470054, -0.15470054}, 2.0060016e-4},
        Row{5, EndTangents::free, {-0.0556794, -0.0695651, -0.0695651, -0.0556794}, 1.0701628e-5},
        Row{5,
            EndTangents::clamped,
            {-0.05146222, -0.07247455, -0.07247455, -0.05146222},
            1.1372872e-5}}) {
    const Bezier found = normal_approximation(quarter, row.degree, row.ends);
    for (int k = 1; k < row.degree; ++k) {
      EXPECT_LT(distance(found.points[k], (1 - row.lambdas[k - 1]) * at(1.0 * k / row.degree)),
                5e-8);
    }
    double error = 0;
    for (int k = 0; k < 2000; ++k) {
      error += std::pow(distance(found.point((k + 0.5) / 2000), at((k + 0.5) / 2000)), 2) / 2000;
    }
    EXPECT_NEAR(error / row.error, 1, 1e-7);
  }
}

TEST(Approximation, EveryMethodKeepsItsToleranceOnAnyConic) {
  std::mt19937 random(14);
  for (int trial = 0; trial < 72; ++trial) {
    const auto method = static_cast<Approximation>(trial % 3);
    const int degree = method == Approximation::normal ? 2 + trial % 4 : 3 + 2 * (trial % 2);
    const double tolerance = std::pow(10, uniform(random, -6, -1));
    const Arc arc = any_conic(random, trial % 5 == 0 ? 500 : 3);
    Point end = arc.point(0);
    for (const Bezier& piece : approximate(arc, tolerance, method, degree)) {
      EXPECT_LE(farthest_from_arc(piece, arc), tolerance) << trial;
      EXPECT_TRUE(piece.weights.empty());
      EXPECT_EQ(piece.points.front(), end);
      end = piece.points.back();
    }
    EXPECT_EQ(end, arc.point(1));
  }
}

TEST(Arc, FlatteningAndTheNearestPointAgreeOnAnyArc) {
  std::mt19937 random(15);
  for (int trial = 0; trial < 200; ++trial) {
    Arc arc = any_conic(random, trial % 4 == 0 ? 100 : 3);
    if (trial % 2 == 1) {
      arc = curve::cubic({arc.points[0], arc.points[1], arc.points[2], any_point(random)});
    }
    const std::vector<Point> line = flatten({arc}, 1e-6);
    for (int k = 0; k < 10; ++k) {
      const Point point = arc.point(uniform(random, 0, 1)) + 0.1 * k * any_point(random);
      EXPECT_NEAR(curve::foot_on_arc(arc, point).distance, gap_to(line, point), 1e-6);
    }
  }
}

}  // namespace
}  // namespace trama::shapes

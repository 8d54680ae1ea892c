#include "solver/newton.h"

#include <gtest/gtest.h>

#include <random>

namespace trama {
namespace {

constexpr Distortion every_term{0.3, 0.5, 0.7, 0.2, 1.1, 0.4, 0.6, 0.05};

/// One free node inside a fixed square, with the four triangles round it. The middle is ideal.
Problem fan(Point node) {
  Problem problem{{node, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}, 1};
  for (Index k = 1; k <= 4; ++k) {
    problem.elements.push_back({{0, k, k % 4 + 1}, {1, 0}, {0, 1}, 1});
  }
  return problem;
}

}  // namespace

TEST(Distortion, GradientMatchesDifferencesAndTheHessianIsNeverNegative) {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> value(-1, 1);
  for (int trial = 0; trial < 200; ++trial) {
    const CornerEdges<double> edges{{value(random), value(random)}, {value(random), value(random)}};
    const double ka = value(random);
    const double kb = value(random);
    const double epsilon = 0.5;
    const Hold<double> hold{2, 0.7};
    const auto energy = [&](double x, double y) {
      const CornerEdges<double> moved{{edges.a.x + ka * x, edges.a.y + ka * y},
                                      {edges.b.x + kb * x, edges.b.y + kb * y}};
      return corner_energy(every_term, moved, softened(moved.area(), epsilon)) +
             hold_energy(hold, moved.a_squared());
    };
    const double chi = softened(edges.area(), epsilon);
    const CornerSlopes<double> slopes(every_term, edges, chi,
                                      softened_slope(edges.area(), chi, epsilon), 1);
    const NodeEffect<double> effect(edges, ka, kb);
    Pair<double> gradient;
    Block hessian;
    slopes.add_gradient(effect, gradient);
    HoldSlopes<double>(hold, edges.a, 1).add_gradient(ka, gradient);
    slopes.add_hessian(effect, effect, hessian);

    const double h = 1e-6;
    const double tolerance = 1e-5 * energy(0, 0);
    EXPECT_NEAR(gradient.x, (energy(h, 0) - energy(-h, 0)) / (2 * h), tolerance);
    EXPECT_NEAR(gradient.y, (energy(0, h) - energy(0, -h)) / (2 * h), tolerance);
    EXPECT_GT(hessian.xx, 0);
    EXPECT_GT(hessian.xx * hessian.yy, hessian.xy * hessian.yx);
  }
}

TEST(Newton, UntanglesANodeFromFarOutsideAndFindsTheMiddle) {
  Problem problem = fan({7, -3});
  Newton newton(problem, {});
  ASSERT_LT(problem.least_area(), 0);
  ASSERT_TRUE(newton.untangle({.shape = 0.5, .shrinking = 1, .swelling = 1}, 30));
  newton.minimize(every_term, 50, 1e-15);
  EXPECT_LT(norm(problem.nodes[0]), 1e-6);
}

TEST(Newton, AMatrixThatCannotBeFactorisedIsAFailureAndNotSettled) {
  Problem problem = fan({0.3, 0.4});
  problem.springs = {{0, {0.3, 0.4}, {-1e9, 0, 0, 1}}};
  Newton newton(problem, {});
  EXPECT_EQ(newton.minimize(every_term, 50, 1e-3), Newton::Outcome::failed);
  EXPECT_FALSE(newton.has_settled(0, 1e-3));
  EXPECT_EQ(problem.nodes[0], (Point{0.3, 0.4}));
  problem.springs.clear();
  EXPECT_EQ(newton.minimize(every_term, 1, 1e-9), Newton::Outcome::out_of_steps);
  EXPECT_EQ(newton.minimize(every_term, 50, 1e-9), Newton::Outcome::settled);
}

TEST(Newton, LeavesALockedCoordinateWhereItIs) {
  Problem problem = fan({0.3, 0.4});
  problem.locked = {{true, false}};
  Newton(problem, {}).minimize(every_term, 50, 1e-15);
  EXPECT_EQ(problem.nodes[0].x, 0.3);
  EXPECT_NEAR(problem.nodes[0].y, 0, 1e-6);
}

TEST(Newton, NoSpringPullsANodeThroughTheBarrier) {
  Problem problem = fan({0, 0});
  problem.springs = {{0, {5, 0}, {1e4, 0, 0, 1e4}}};
  Newton(problem, {}).minimize(every_term, 50, 1e-12);
  EXPECT_GT(problem.nodes[0].x, 0.5);
  EXPECT_GT(problem.least_area(), 0);
}

}  // namespace trama

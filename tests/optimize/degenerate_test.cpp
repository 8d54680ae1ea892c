#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "trama/optimize.h"

namespace trama {
namespace {

template <typename Place>
Grid grid_of(std::size_t ni, std::size_t nj, const Place& place) {
  Grid grid{ni, nj};
  for (std::size_t j = 0; j < nj; ++j) {
    for (std::size_t i = 0; i < ni; ++i) {
      grid.nodes.push_back(place(static_cast<double>(i) / static_cast<double>(ni - 1),
                                 static_cast<double>(j) / static_cast<double>(nj - 1)));
    }
  }
  return grid;
}

Point on_circle(double turns, double radius) {
  const double angle = -2 * M_PI * std::fmod(turns, 1.0);
  return radius * Point{std::cos(angle), std::sin(angle)};
}

void expect_no_worse(const Grid& start) {
  for (const BoundaryMotion motion : {BoundaryMotion::slide, BoundaryMotion::fixed}) {
    const Grid grid = optimize(start, {.boundary = motion});
    ASSERT_EQ(grid.nodes.size(), start.nodes.size());
    EXPECT_TRUE(std::all_of(grid.nodes.begin(), grid.nodes.end(),
                            [](Point node) { return std::isfinite(node.x + node.y); }));
    EXPECT_LE(measure_quality(grid).non_convex_cells, measure_quality(start).non_convex_cells);
  }
}

}  // namespace

TEST(OptimizeAGivenGrid, KeepsAnOGridConvex) {
  const Grid ring = grid_of(60, 12, [](double u, double v) { return on_circle(u, 1 + 2 * v); });
  ASSERT_TRUE(measure_quality(ring).convex());
  EXPECT_TRUE(measure_quality(optimize(ring)).convex());
  EXPECT_TRUE(measure_quality(optimize(ring, {.boundary = BoundaryMotion::fixed})).convex());
}

TEST(OptimizeAGivenGrid, NeverWorsensOneWithACollapsedSideOrNoArea) {
  expect_no_worse(grid_of(9, 7, [](double u, double v) { return on_circle(u / 4, v); }));
  expect_no_worse(grid_of(5, 4, [](double u, double v) { return Point{u + v, 0}; }));
  expect_no_worse(grid_of(4, 4, [](double, double) { return Point{3, 3}; }));
  expect_no_worse(grid_of(6, 5, [](double u, double v) { return Point{u, v * (1 - 2 * u)}; }));
}

TEST(OptimizeAGivenGrid, NeverWorsensRandomNodes) {
  std::mt19937 random(11);
  for (int trial = 0; trial < 30; ++trial) {
    const unsigned lattice = trial % 2 == 0 ? 3 : 1000;
    const auto coordinate = [&] { return static_cast<double>(random() % lattice); };
    const std::size_t ni = 2 + random() % 7;
    const std::size_t nj = 2 + random() % 7;
    expect_no_worse(grid_of(ni, nj, [&](double, double) {
      return Point{coordinate(), coordinate()};
    }));
  }
}

}  // namespace trama

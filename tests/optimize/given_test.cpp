#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "grid/measures.h"
#include "grid/topology.h"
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

/// Moves each inner node by up to `share` of the way to its neighbours along i and along j.
Grid shaken(const Grid& grid, double share) {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> shake(-share, share);
  Grid moved = grid;
  for (std::size_t j = 1; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 1; i + 1 < grid.ni; ++i) {
      const Point along_i = shake(random) * (grid.at(i, j) - grid.at(i - 1, j));
      moved.at(i, j) += along_i + shake(random) * (grid.at(i, j) - grid.at(i, j - 1));
    }
  }
  return moved;
}

/// An O-grid whose rings grow from 1e-6 of the body's radius, and whose lines lean by `swirl`.
Grid layered_ring(double swirl) {
  return grid_of(49, 41, [&](double u, double v) {
    const double height = 20 * std::expm1(16 * v) / std::expm1(16);
    return on_circle(
        std::fmod(u, 1.0) + swirl * std::log1p(height) * std::pow(std::sin(M_PI * u), 2),
        1 + height);
  });
}

void expect_same_rim_and_wall(const Grid& grid, const Grid& start) {
  EXPECT_EQ(boundary_ring(grid), boundary_ring(start));
  for (std::size_t i = 0; i < grid.ni; ++i) {
    ASSERT_NEAR(distance(grid.at(i, 0), grid.at(i, 1)) / distance(start.at(i, 0), start.at(i, 1)),
                1, 0.2)
        << i;
  }
}

}  // namespace

TEST(OptimizeAGivenGrid, SquaresWallLayersAndKeepsTheirHeightAndTheCut) {
  const Grid start = layered_ring(0.05);
  const Grid grid = optimize(start);
  expect_same_rim_and_wall(grid, start);
  EXPECT_GE(measure_quality(grid).min_scaled_jacobian, measure_quality(start).min_scaled_jacobian);
  EXPECT_GT(measure_quality(grid).mean_scaled_jacobian,
            measure_quality(start).mean_scaled_jacobian + 0.01);
  for (const Functional functional : {Functional::area, Functional::smoothness}) {
    EXPECT_LT(distance(optimize(start, {functional}).at(20, 1), start.at(20, 0)), 2e-6);
  }
}

TEST(OptimizeAGivenGrid, MendsAFoldAmongWallLayersWhereItIs) {
  Grid start = layered_ring(0);
  std::swap(start.at(20, 12), start.at(20, 14));
  ASSERT_GT(measure_quality(start).folded_cells, 0U);
  const Grid grid = optimize(start);
  EXPECT_GT(measure_quality(grid).min_scaled_jacobian, 0.9);
  expect_same_rim_and_wall(grid, start);
}

TEST(OptimizeAGivenGrid, KeepsTheMaskAndEveryShoreOfALattice) {
  for (const auto& [nodes, shake] : {std::pair{25U, 0.2}, {25U, 0.8}, {150U, 0.2}}) {
    Grid even = grid_of(nodes, nodes, [](double u, double v) {
      return Point{5e5 + 900 * u, 4e6 + 900 * v};
    });
    mask_islands(even, {{{500'200, 4'000'200}, {500'500, 4'000'300}, {500'300, 4'000'600}},
                        {{500'600, 4'000'600}, {501'000, 4'000'600}, {500'600, 4'001'500}}});
    Grid start = shaken(even, shake);
    for (const std::vector<CellEdge>& loop : rim_loops(even)) {
      for (const CellEdge edge : loop) {
        start.nodes[edge_nodes(even, edge)[0]] = even.nodes[edge_nodes(even, edge)[0]];
      }
    }
    start.at(nodes * 3 / 4, nodes * 17 / 20) = {NAN, NAN};
    const Grid grid = optimize(start);
    EXPECT_EQ(grid.masked, start.masked);
    EXPECT_EQ(WetRim(grid).rings, WetRim(start).rings);
    EXPECT_GT(measure_quality(grid).min_scaled_jacobian, shake < 0.5 ? 0.9 : 0.5) << nodes;
  }
}

TEST(OptimizeAGivenGrid, KeepsARefinementThatNoSideShows) {
  const Grid start = grid_of(41, 41, [](double u, double v) {
    const Point from_middle{u - 0.5, v - 0.5};
    return (1 - 0.7 * std::exp(-25 * dot(from_middle, from_middle))) * from_middle;
  });
  EXPECT_LT(measure_quality(optimize(start)).min_cell_size,
            1.75 * measure_quality(start).min_cell_size);
}

TEST(OptimizeAGivenGrid, NeverLowersTheWorstCornerOfAConvexOne) {
  std::mt19937 random(2);
  std::uniform_real_distribution<double> some(-1, 1);
  for (int trial = 0; trial < 12; ++trial) {
    const std::array bends{0.1 * some(random), 0.1 * some(random), 4 * some(random)};
    const Grid start = shaken(
        grid_of(
            14, 11,
            [&](double u, double v) {
              const double rise = std::expm1(bends[2] * v) / std::expm1(bends[2]);
              return Point{u + bends[0] * std::sin(5 * rise), rise + bends[1] * std::sin(4 * u)};
            }),
        0.01 * trial);
    const Grid grid = optimize(start);
    EXPECT_GE(measure_quality(grid).min_scaled_jacobian,
              measure_quality(start).min_scaled_jacobian);
    EXPECT_LT(misfit(boundary_ring(start), boundary_ring(grid)), 0.01);
  }
}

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

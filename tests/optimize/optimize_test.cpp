#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "optimize/meshing.h"
#include "optimize/sweep.h"
#include "support/shapes.h"

namespace trama {
namespace {

const Ring ell{{0, 0}, {3, 0}, {3, 1}, {1.3, 1}, {1.3, 3}, {0, 3}};
const Law even{Law::Kind::uniform};

double distance_to(const Ring& ring, Point point) {
  return distance(point, point_at(ring, nearest_place(ring, point)));
}

/// The sums over all corners that define the classical functionals.
std::map<Functional, double> classical_measures(const Grid& grid) {
  std::map<Functional, double> sums;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      const std::array cell{grid.at(i, j), grid.at(i + 1, j), grid.at(i + 1, j + 1),
                            grid.at(i, j + 1)};
      for (std::size_t k = 0; k < 4; ++k) {
        const Point a = cell[(k + 1) % 4] - cell[k];
        const Point b = cell[(k + 3) % 4] - cell[k];
        sums[Functional::length] += dot(a, a) + dot(b, b);
        sums[Functional::area] += cross(a, b) * cross(a, b);
        sums[Functional::orthogonality] += dot(a, b) * dot(a, b);
        sums[Functional::area_orthogonality] += dot(a, a) * dot(b, b);
        sums[Functional::smoothness] += (dot(a, a) + dot(b, b)) / cross(a, b);
      }
    }
  }
  return sums;
}

}  // namespace

TEST(Optimize, EachFunctionalEndsConvexAndIsBestByItsOwnMeasure) {
  const Region region(shapes::ragged_lake(300));
  const Grid start = region.tfi({.ni = 25, .nj = 25});
  std::map<Functional, std::map<Functional, double>> results;
  for (const auto& [functional, unused] : classical_measures(start)) {
    const Grid grid = optimize(start, region.shore, {functional, BoundaryMotion::fixed});
    EXPECT_TRUE(measure_quality(grid).convex());
    results[functional] = classical_measures(grid);
  }
  for (auto& [own, measures] : results) {
    for (auto& [other, other_measures] : results) {
      EXPECT_TRUE(own == other || measures[own] < other_measures[own])
          << static_cast<int>(own) << " loses to " << static_cast<int>(other);
    }
  }
}

TEST(Optimize, LeavesARectangleEven) {
  const Region region({{0, 0}, {3, 0}, {3, 1}, {0, 1}});
  for (const std::size_t nodes : {9U, 80U}) {
    const Grid start = region.tfi({.ni = nodes, .nj = nodes + 4});
    const Grid grid = optimize(start, region.shore);
    for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
      ASSERT_LT(distance(grid.nodes[k], start.nodes[k]), 1e-6) << k << " of " << nodes;
    }
  }
}

TEST(Optimize, SlidingNodesStayOnTheShoreAndFindItsSharpVertices) {
  const Region region(ell, CornerPlaces{1, 2, 4, 5}, Smoothing::none);
  for (const std::size_t nodes : {14U, 75U}) {
    const Ring boundary = boundary_ring(region.mesh({.ni = nodes, .nj = nodes + 9}));
    for (const Point node : boundary) {
      ASSERT_LT(distance_to(ell, node), 1e-12);
    }
    EXPECT_LT(misfit(ell, boundary), 1e-12);
  }
}

TEST(Optimize, SidesWithALawOrAFixedBoundaryDoNotMove) {
  const Region region(shapes::ragged_lake(300));
  const Grid start = region.tfi({.ni = 70, .nj = 60, .laws = {even}});
  const Grid sliding = optimize(start, region.shore);
  EXPECT_TRUE(measure_quality(sliding).convex());
  for (std::size_t i = 0; i < start.ni; ++i) {
    ASSERT_EQ(sliding.at(i, 0), start.at(i, 0));
  }
  EXPECT_NE(sliding.at(30, 59), start.at(30, 59));
  const Grid fixed = optimize(start, region.shore, {.boundary = BoundaryMotion::fixed});
  EXPECT_TRUE(measure_quality(fixed).convex());
  EXPECT_EQ(boundary_ring(fixed), boundary_ring(start));
}

TEST(Optimize, KeepsTheWallCellsThatALawAsksFor) {
  Ring channel;
  for (int k = 0; k < 82; ++k) {
    const double t = (k <= 40 ? k : 81 - k) / 40.0;
    const double bump = 0.25 * std::sin(2 * std::numbers::pi * t);
    channel.push_back({5 * t, k <= 40 ? bump : 1 - bump});
  }
  const Region region(channel, CornerPlaces{0, 40, 41, 81});
  const Law wall{Law::Kind::exponential, {5}};
  for (const std::size_t nj : {25U, 97U}) {
    const Grid start = region.tfi({.ni = 2 * nj, .nj = nj, .laws = {Law{}, wall, Law{}, wall}});
    const Grid grid = optimize(start, region.shore);
    const double asked = std::expm1(5.0 / static_cast<double>(nj - 1)) / std::expm1(5.0);
    EXPECT_TRUE(measure_quality(grid).convex());
    for (std::size_t i = 0; i < grid.ni; ++i) {
      ASSERT_NEAR(distance(grid.at(i, 0), grid.at(i, 1)) / asked, 1, 1e-6) << i << " of " << nj;
    }
  }
}

TEST(Optimize, ReturnsItsBestWhereNoConvexGridExists) {
  const Region region(ell, CornerPlaces{0, 1, 3, 5}, Smoothing::none);
  const Grid grid = region.mesh({.ni = 15, .nj = 15, .laws = {even, even, even, even}});
  const Quality quality = measure_quality(grid);
  EXPECT_GT(quality.non_convex_cells, 0U);
  EXPECT_LE(quality.non_convex_cells, 3U);
  EXPECT_LT(distance(grid.at(quality.worst_cell.i, quality.worst_cell.j), ell[3]), 0.7);
}

TEST(Optimize, LiftsEveryCornerAboveAlpha) {
  const Region region(shapes::lagoon());
  const double usual = measure_quality(region.mesh({.ni = 30, .nj = 30})).min_area_ratio;
  const double alpha = 1.2 * usual;
  EXPECT_TRUE(measure_quality(region.mesh({.ni = 30, .nj = 30}, {.alpha = alpha}), alpha).convex());
}

TEST(Optimize, FitsAGridThatIsNearlyAllBoundary) {
  const Region region(shapes::river());
  const Grid grid = region.mesh({.ni = 45'000, .nj = 3});
  EXPECT_TRUE(measure_quality(grid).convex());
  EXPECT_LT(region.misfit_of(grid), 0.002);
}

TEST(Optimize, GivesTheSameBitsOnAnyNumberOfThreads) {
  const Region region(shapes::ragged_lake(2000));
  set_thread_count(1);
  const Grid alone = region.mesh({.ni = 200, .nj = 150});
  set_thread_count(0);
  EXPECT_TRUE(region.mesh({.ni = 200, .nj = 150}) == alone);
}

TEST(Optimize, ReportsRisingProgressAndItsStepsAndCanBeStopped) {
  const Region region(shapes::reservoir());
  const Grid start = region.tfi({.ni = 60, .nj = 60});
  std::vector<double> fractions;
  std::size_t last_folded = 1;
  (void)optimize(start, region.shore, {}, {[&](double done) { fractions.push_back(done); }},
                 [&](const OptimizerStep& step) { last_folded = step.non_convex_cells; });
  EXPECT_TRUE(std::is_sorted(fractions.begin(), fractions.end()));
  EXPECT_GT(fractions.size(), 5U);
  EXPECT_EQ(fractions.back(), 1);
  EXPECT_EQ(last_folded, 0U);

  std::stop_source source;
  const Progress stopping{[&](double) { source.request_stop(); }, source.get_token()};
  EXPECT_THROW((void)optimize(start, region.shore, {}, stopping), Cancelled);
}

TEST(Sweep, EveryInstructionSetMatchesThePlainTwinAndStraightensAShakenGrid) {
  const Distortion distortion{
      .area = 0.5, .shape = 0.2, .shrinking = 1, .skew = 0.4, .worst_skew = 0.1};
  for (const double middle : {0.5, 0.2}) {
    const LevelSize size{38, 13};
    const std::vector<double> fractions{0, middle, 1};
    Level shaken{
        size,
        Ideal({{fractions, fractions, fractions, fractions}}, size.ni, size.nj, {1, 1, 1, 1}, 1),
        {size.ni, size.nj}};
    std::mt19937 random(5);
    std::uniform_real_distribution<double> shake(-0.002, 0.002);
    for (std::size_t k = 0; k < size.nodes(); ++k) {
      const bool inner = (k + 1) % size.ni > 1 && (k / size.ni + 1) % size.nj > 1;
      shaken.grid.nodes.push_back(shaken.ideal.in_square(k % size.ni, k / size.ni) +
                                  (inner ? Point{shake(random), shake(random)} : Point{}));
    }
    Level plain = shaken;
    sweep(plain, distortion, {}, Instructions::plain);
    EXPECT_LT(1 - measure_quality(plain.grid).mean_scaled_jacobian,
              (1 - measure_quality(shaken.grid).mean_scaled_jacobian) / 2);
    for (const Instructions set : {Instructions::sse2, Instructions::avx2, Instructions::avx512}) {
      Level wide = shaken;
      sweep(wide, distortion, {}, std::min(set, best_instructions()));
      EXPECT_TRUE(wide.grid == plain.grid) << static_cast<int>(set);
    }
  }
}

}  // namespace trama

#include "trama/grid.h"

#include <cmath>

#include "support/plain_region.h"

namespace trama {
namespace {

const Law clustered = {Law::Kind::exponential, {3}};
const Law uniform = {Law::Kind::uniform};

TEST(Boundary, TheSameLawOnOppositeSidesClustersAtTheSameEnd) {
  const Boundary boundary = place_nodes(plain_shore(rectangle_of(4, 2)),
                                        {9, 5, 0, {clustered, clustered, clustered, clustered}});
  EXPECT_NEAR(boundary.sides[0][1].x, 4 * std::expm1(3. / 8) / std::expm1(3), 1e-12);
  EXPECT_NEAR(boundary.sides[2][1].x, boundary.sides[0][1].x, 1e-12);
  EXPECT_NEAR(boundary.sides[1][1].y, 2 * std::expm1(3. / 4) / std::expm1(3), 1e-12);
  EXPECT_NEAR(boundary.sides[3][1].y, boundary.sides[1][1].y, 1e-12);
}

TEST(Boundary, ASideWithoutALawFollowsTheOppositeSide) {
  const Spacing spacing =
      place_nodes(plain_shore(rectangle_of(4, 2)), {9, 3, 0, {Law{}, Law{}, clustered, Law{}}})
          .spacing;
  EXPECT_EQ(spacing.fractions[0], spacing.fractions[2]);
  EXPECT_LT(spacing.fractions[0][1], 0.03);
  EXPECT_THAT(spacing.fractions[1], testing::ElementsAre(0, 0.5, 1));
  EXPECT_THAT(spacing.automatic, testing::ElementsAre(true, true, false, true));
}

TEST(Boundary, TheRingRunsCounterClockwiseFromTheFirstCorner) {
  const Grid grid = transfinite(place_nodes(plain_shore(rectangle_of(2, 1)), {.ni = 3, .nj = 2}));
  EXPECT_EQ(boundary_ring(grid), (Ring{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {1, 1}, {0, 1}}));
}

TEST(Transfinite, NodesOfASquareLieWhereTheLinesBetweenOppositeNodesCross) {
  const Boundary boundary = place_nodes(plain_shore(rectangle_of(1, 1)),
                                        {12, 7, 0, {clustered, uniform, uniform, clustered}});
  const Grid grid = transfinite(boundary);
  const auto& sides = boundary.sides;
  for (std::size_t j = 0; j < grid.nj; ++j) {
    for (std::size_t i = 0; i < grid.ni; ++i) {
      EXPECT_NEAR(cross(sides[2][i] - sides[0][i], grid.at(i, j) - sides[0][i]), 0, 1e-12);
      EXPECT_NEAR(cross(sides[1][j] - sides[3][j], grid.at(i, j) - sides[3][j]), 0, 1e-12);
    }
  }
}

TEST(Transfinite, ABoundaryWithoutSpacingIsMeasuredByItsChords) {
  const Boundary boundary{.sides = {{{{0, 0}, {1, 0}, {4, 0}},
                                     {{4, 0}, {4, 3}, {4, 4}},
                                     {{0, 4}, {1, 4}, {4, 4}},
                                     {{0, 0}, {0, 3}, {0, 4}}}}};
  EXPECT_EQ(transfinite(boundary).at(1, 1), (Point{1, 3}));
  EXPECT_THAT([] { return transfinite({}); }, IsRefusedWith<UsageError>("opposite sides"));
}

TEST(Transfinite, LosesNoDigitsFarFromTheOrigin) {
  const Point far{324'000, 5'216'000};
  const Ring shore{{0, 0}, {8, 1}, {7, 5}, {-1, 4}};
  const Ring moved{shore[0] + far, shore[1] + far, shore[2] + far, shore[3] + far};
  const Grid here = transfinite(place_nodes(plain_shore(shore)));
  const Grid there = transfinite(place_nodes(plain_shore(moved)));
  for (std::size_t k = 0; k < here.nodes.size(); ++k) {
    EXPECT_LT(distance(there.nodes[k] - far, here.nodes[k]),
              3e-9);  // Three units in the last place.
  }
}

TEST(GridSize, AnyCountOfCellsIsMetWithinAFifth) {
  for (const double width : {0.02, 1.0, 2.5}) {
    const ArcLength shore = plain_shore(rectangle_of(width, 1));
    for (const int cells : {1, 2, 3, 5, 7, 11, 13, 50, 999, 10'000}) {
      const GridSize size = size_for_cells(shore, cells);
      EXPECT_NEAR(static_cast<double>((size.ni - 1) * (size.nj - 1)), cells, 0.2 * cells) << width;
    }
  }
}

TEST(GridSize, ALongRegionGetsALongGrid) {
  const Grid wide = transfinite(place_nodes(plain_shore(rectangle_of(16, 1)), {.cells = 1600}));
  const GridSize tall = size_for_cells(plain_shore(rectangle_of(1, 16)), 1600);
  EXPECT_GT(wide.ni, 8 * wide.nj);
  EXPECT_GT(tall.nj, 8 * tall.ni);
}

TEST(GridSize, PastTheLimitIsRefusedWithTheMemoryItWouldNeed) {
  const auto validating = [](GridOptions options) { return [options] { options.validate(); }; };
  EXPECT_THAT(validating({100'000, 100'000}), IsRefusedWith<UsageError>("3000 GB"));
  EXPECT_THAT(validating({.cells = 1'000'000'000}), IsRefusedWith<UsageError>("300 GB"));
  EXPECT_THAT(validating({1ULL << 32U, 1ULL << 32U}), IsRefusedWith<UsageError>("past the limit"));
  EXPECT_THAT(validating({1, 20}), IsRefusedWith<UsageError>("at least 2 nodes"));
}

TEST(Mask, CoversTheCellsWhoseCentreIsOnAnIslandWhicheverWayItRuns) {
  Grid grid = transfinite(place_nodes(plain_shore(rectangle_of(200, 200)), {.ni = 201, .nj = 201}));
  const Ring diamond{{50, 29.8}, {70.2, 50}, {50, 70.2}, {29.8, 50}};
  const Ring overlapping_clockwise{{60, 40}, {60, 150}, {90, 150}, {90, 40}};
  mask_islands(grid, {diamond, overlapping_clockwise, {}});
  for (std::size_t j = 0; j < 200; ++j) {
    for (std::size_t i = 0; i < 200; ++i) {
      const Point centre = grid.at(i, j) + Point{0.5, 0.5};
      const bool on_land = std::abs(centre.x - 50) + std::abs(centre.y - 50) < 20.2 ||
                           (std::abs(centre.x - 75) < 15 && std::abs(centre.y - 95) < 55);
      ASSERT_EQ(grid.is_masked(i, j), on_land) << i << ", " << j;
    }
  }
  mask_islands(grid, {rectangle_of(0.1, 0.1)});
  EXPECT_TRUE(grid.masked.empty());
}

}  // namespace
}  // namespace trama

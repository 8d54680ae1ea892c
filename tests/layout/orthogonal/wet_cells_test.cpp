#include "layout/orthogonal/wet_cells.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "grid/topology.h"
#include "support/shapes.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// Unit squares from the origin on, turned about it.
Grid unit_squares(std::size_t columns, std::size_t rows, double angle = 0, Point shift = {}) {
  const Point along{std::cos(angle), std::sin(angle)};
  Grid grid{columns + 1, rows + 1};
  for (std::size_t j = 0; j <= rows; ++j) {
    for (std::size_t i = 0; i <= columns; ++i) {
      grid.nodes.push_back((static_cast<double>(i) + shift.x) * along +
                           (static_cast<double>(j) + shift.y) * turned_left(along));
    }
  }
  return grid;
}

WetCells choose_in(Grid& grid, const Water& water) {
  return choose_wet_cells(grid, ShoreIndex(water, 1));
}

std::size_t wet_in_column(const Grid& grid, std::size_t i) {
  std::size_t count = 0;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    count += grid.is_masked(i, j) ? 0 : 1;
  }
  return count;
}

double rim_length(const Grid& grid) {
  double edges = 0;
  for (const auto& loop : rim_loops(grid)) {
    edges += static_cast<double>(loop.size());
  }
  return edges;
}

TEST(WetCells, AreThoseHalfCovered) {
  Grid grid = unit_squares(12, 8);
  const WetCells wet = choose_in(grid, {{{{1.2, 1}, {9.3, 1}, {9.3, 6}, {1.2, 6}}}});
  EXPECT_EQ(wet.count, 40U);
  EXPECT_NEAR(wet.misfit, 0.5 / 8.1, 1e-4);
  EXPECT_EQ(wet_in_column(grid, 1), 5U);
  EXPECT_EQ(wet_in_column(grid, 9), 0U);
}

TEST(WetCells, KeepAStraitOpenButNoDeadEnd) {
  Grid grid = unit_squares(30, 8);
  const Ring basins{{1, 1},    {7, 1},   {7, 4.1},  {15, 4.1}, {15, 1}, {21, 1},
                    {21, 3},   {29, 3},  {29, 3.1}, {21, 3.1}, {21, 7}, {15, 7},
                    {15, 4.2}, {7, 4.2}, {7, 7},    {1, 7}};
  EXPECT_EQ(choose_in(grid, {{basins}}).count, 36U + 8 + 36);
  EXPECT_EQ(wet_in_column(grid, 11), 1U);
}

TEST(WetCells, KeepACausewayOrASlitClosedAtAnyAngle) {
  for (const double width : {0.0, 0.1}) {
    for (const double angle : {0.0, 0.3, 0.785}) {
      Grid grid = unit_squares(60, 60, angle, {-20, -30});
      const Ring open{{0, 0}, {20, 0}, {20, 20}, {0, 20}};
      Ring parted = open;
      parted.insert(parted.begin() + 1, {{10, 0}, {10, 15}, {10 + width, 15}, {10 + width, 0}});
      choose_in(grid, {{open}});
      const double before = rim_length(grid);
      choose_in(grid, {{parted}});
      EXPECT_EQ(rim_loops(grid).size(), 1U) << width << ' ' << angle;
      EXPECT_GE(rim_length(grid), before + 26) << width << ' ' << angle;
    }
  }
}

TEST(WetCells, KeepALongThinIslandButNoRock) {
  Grid grid = unit_squares(20, 20);
  const Ring lake{{0, 0}, {20, 0}, {20, 20}, {0, 20}};
  const Ring reef{{4.5, 10.2}, {4.5, 10.3}, {15.5, 10.3}, {15.5, 10.2}};
  const Ring rock{{3.9, 3.9}, {3.9, 4.2}, {4.2, 4.2}, {4.2, 3.9}};
  EXPECT_NEAR(static_cast<double>(choose_in(grid, {{lake, reef, rock}}).count), 400 - 11, 1);
  EXPECT_EQ(rim_loops(grid).size(), 2U);
}

TEST(WetCells, LeaveOutCellsWithoutNodes) {
  Grid grid = unit_squares(6, 6);
  grid.at(3, 3) = {std::nan(""), std::nan("")};
  EXPECT_EQ(choose_in(grid, {{{{0, 0}, {6, 0}, {6, 6}, {0, 6}}}}).count, 32U);
}

TEST(WetCells, OfRaggedLakesAreOneBodyWithoutDiagonalsAndKnowTheirMisfit) {
  for (unsigned seed = 1; seed <= 30; ++seed) {
    Ring lake = shapes::ragged_lake(1500, seed);
    const double scale = std::sqrt((20 + 30 * seed) / signed_area(lake));
    for (Point& point : lake) {
      point = scale * point;
    }
    Grid grid = unit_squares(120, 120, seed, {-60, -60});
    const WetCells wet = choose_in(grid, {{lake}});
    const auto loops = rim_loops(grid);
    EXPECT_EQ(
        std::count_if(loops.begin(), loops.end(),
                      [&](const auto& loop) { return signed_area(loop_ring(grid, loop)) > 0; }),
        1);
    if (loops.size() == 1) {
      EXPECT_NEAR(wet.misfit, misfit(lake, loop_ring(grid, loops[0])), 1e-4) << seed;
    }
    for (std::size_t j = 0; j + 2 < grid.nj; ++j) {
      for (std::size_t i = 0; i + 2 < grid.ni; ++i) {
        const bool dry = grid.is_masked(i, j);
        ASSERT_FALSE(grid.is_masked(i + 1, j + 1) == dry && grid.is_masked(i + 1, j) != dry &&
                     grid.is_masked(i, j + 1) != dry);
      }
    }
  }
}

}  // namespace
}  // namespace trama

#include <gtest/gtest.h>

#include "layout/lattice/gaps.h"
#include "layout/lattice/sheet.h"
#include "optimize/sweep.h"
#include "support/hard_waters.h"

namespace trama::lattice {
namespace {

TEST(Gaps, SettleWhereASearchOfAllLevelsDoes) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 30; ++trial) {
    std::vector<Gap> gaps;
    for (Index low = 0; low < 3; ++low) {
      for (Index high = low + 1; high < 4; ++high) {
        gaps.push_back({low, high, 0.3 + static_cast<double>(random() % 60) / 10,
                        static_cast<double>(random() % 5)});
      }
    }
    double least = HUGE_VAL;
    for (int code = 0; code < 20 * 20 * 20; ++code) {
      const std::array levels{0, code % 20, code / 20 % 20, code / 400};
      double cost = 0;
      for (const Gap& gap : gaps) {
        cost += gap.cost(levels[gap.high] - levels[gap.low]);
      }
      least = std::min(least, cost);
    }
    std::vector<int> levels{40, 0, 7, -30};
    EXPECT_NEAR(settle(levels, gaps, {}), least, 1e-3) << trial;
  }
}

TEST(ConstrainedMesh, CoversExactlyTheWater) {
  for (unsigned seed = 1; seed <= 10; ++seed) {
    const Outline sea = shapes::archipelago(seed);
    std::vector<Ring> rings{sea.shore};
    double area = signed_area(sea.shore);
    std::size_t vertices = sea.shore.size();
    for (const Ring& island : sea.islands) {
      rings.emplace_back(island.rbegin(), island.rend());
      area -= signed_area(island);
      vertices += island.size();
    }
    const HalfEdgeMesh mesh = HalfEdgeMesh::within(rings, 1e-9).value_or(HalfEdgeMesh({}, {}));
    // Euler's formula for a polygon with holes.
    ASSERT_EQ(mesh.starts.size() / 3, vertices + 2 * sea.islands.size() - 2);
    for (Index edge = 0; edge < mesh.starts.size(); edge += 3) {
      EXPECT_GT(mesh.twice_area(edge), 0);
      area -= mesh.twice_area(edge) / 2;
    }
    EXPECT_NEAR(area, 0, 1e-6);
  }
}

TEST(ConstrainedMesh, RefusesRingsThatCross) {
  EXPECT_FALSE(
      HalfEdgeMesh::within({shapes::box({0, 0}, {2, 2}), {{1, 1}, {1, 3}, {3, 3}, {3, 1}}}, 1e-9));
}

TEST(Sheet, ALongEdgeBesideShortOnesGetsNoSlivers) {
  Loops rim;
  Ring shore;
  for (const Point corner : shapes::box({0, 0}, {60, 60})) {
    const Point along = turned_left(corner - Point{30, 30}) - (corner - Point{30, 30});
    for (const double step : {0, 1, 2, 14, 15, 16, 30, 31, 45, 46, 47, 59}) {
      shore.push_back(corner + step / 60 * along);
    }
  }
  rim.add(shore);
  const std::optional<Sheet> sheet = make_sheet(rim, {.cells = 3600});
  ASSERT_TRUE(sheet);
  for (Index edge = 0; sheet && edge < sheet->mesh.starts.size(); ++edge) {
    ASSERT_LT(std::abs(sheet->weight(edge)), 30);
  }
}

TEST(SweepOfSpans, MovesOnlyItsNodesAndTheSameWithAnyInstructions) {
  Grid grid{.ni = 30, .nj = 5};
  std::mt19937 random(5);
  for (std::size_t j = 0; j < grid.nj; ++j) {
    for (std::size_t i = 0; i < grid.ni; ++i) {
      const Point shake{static_cast<double>(random() % 20) / 100,
                        static_cast<double>(random() % 20) / 100};
      grid.nodes.push_back(Point{static_cast<double>(i), static_cast<double>(j)} + shake);
    }
  }
  const std::vector<NodeSpan> spans{{1, 2, 25}, {2, 1, 2}, {2, 4, 29}};
  const std::vector<float> over_sizes(grid.cell_count(), 1);
  Grid plain = grid;
  Grid wide = grid;
  sweep(plain, spans, over_sizes, {.shape = 1}, {}, Instructions::plain);
  sweep(wide, spans, over_sizes, {.shape = 1}, {});
  EXPECT_TRUE(plain == wide);
  std::size_t moved = 0;
  for (std::size_t node = 0; node < grid.nodes.size(); ++node) {
    moved += plain.nodes[node] != grid.nodes[node] ? 1 : 0;
  }
  EXPECT_EQ(moved, 23 + 1 + 25);
}

}  // namespace
}  // namespace trama::lattice

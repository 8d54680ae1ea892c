#include "base/crossings.h"
#include "base/edge_tree.h"
#include "contour/shapes.h"

namespace trama {
namespace {

using EdgePairs = std::vector<std::pair<std::size_t, std::size_t>>;

EdgePairs pairs_in(const std::vector<Crossing>& crossings) {
  EdgePairs pairs;
  for (const Crossing& crossing : crossings) {
    pairs.emplace_back(crossing.first, crossing.second);
  }
  return pairs;
}

/// Exact on a lattice.
EdgePairs crossings_one_by_one(const Ring& ring) {
  const auto parts = [](Point a, Point b, Point c, Point d) {
    return cross(b - a, c - a) * cross(b - a, d - a) < 0;
  };
  EdgePairs pairs;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    for (std::size_t j = i + 1; j < ring.size(); ++j) {
      const Point end = ring[(j + 1) % ring.size()];
      if (parts(ring[i], ring[i + 1], ring[j], end) && parts(ring[j], end, ring[i], ring[i + 1])) {
        pairs.emplace_back(i, j);
      }
    }
  }
  return pairs;
}

/// The area that `rings` enclose oddly, by the midpoint rule over vertical lines.
double odd_area_by_strips(const std::vector<Ring>& rings, double west, double east) {
  constexpr int strips = 6000;
  const double width = (east - west) / strips;
  double area = 0;
  for (int strip = 0; strip < strips; ++strip) {
    const double x = west + (strip + 0.5) * width;
    std::vector<double> heights;
    for (const Ring& ring : rings) {
      for (std::size_t k = 0; k < ring.size(); ++k) {
        const Point a = ring[k];
        const Point b = ring[(k + 1) % ring.size()];
        if ((a.x < x) != (b.x < x)) {
          heights.push_back(mix(a, b, (x - a.x) / (b.x - a.x)).y);
        }
      }
    }
    std::sort(heights.begin(), heights.end());
    for (std::size_t k = 0; k + 1 < heights.size(); k += 2) {
      area += width * (heights[k + 1] - heights[k]);
    }
  }
  return area;
}

std::size_t pairs_offered(const Ring& ring) {
  std::size_t count = 0;
  EdgeTree(ring).near_pairs(0, [&](std::size_t, std::size_t) { return ++count > 0; });
  return count;
}

TEST(Crossings, AreThoseFoundOneByOneWhereverTheRingLies) {
  std::mt19937 random(1);
  for (std::size_t count = 0; count < 120; ++count) {
    const Ring ring = random_scribble(count, 12, random);
    const EdgePairs expected = crossings_one_by_one(ring);
    ASSERT_EQ(pairs_in(find_crossings(ring)), expected);
    ASSERT_EQ(pairs_in(find_crossings(moved(ring, {0.6, 0.8}, {324e3, 5216e3}))), expected);
    ASSERT_EQ(pairs_in(find_crossings(moved(ring, {0.8e-9, -0.6e-9}))), expected);
  }
}

TEST(Crossings, StopAtTheMostAskedFor) {
  std::mt19937 random(2);
  EXPECT_EQ(find_crossings(random_scribble(100'000, 1000, random), 7).size(), 7U);
}

TEST(Crossings, SlantedCombsAndTightSpiralsCostAFewPairsForEachEdge) {
  Ring comb;
  Ring spiral;
  Point arm{1, 0};
  for (double k = 0; comb.size() < 20'000; ++k) {
    comb.insert(comb.end(), {{2 * k, 0}, {2 * k + 1, 1e5}});
    spiral.push_back((k + 1) * (arm = turned_left(arm)));
  }
  EXPECT_LT(pairs_offered(moved(comb, {0.6, 0.8})), 20 * comb.size());
  EXPECT_LT(pairs_offered(spiral), 20 * spiral.size());
}

TEST(SelfCrossings, CountACrossingAtAVertexButNoTouchAndNoSlit) {
  EXPECT_THAT(self_crossings({{0, 0}, {14, 6}, {14, 0}, {0, 6}}),
              testing::ElementsAre(Point{7, 3}));
  EXPECT_THAT(self_crossings({{0, 0}, {7, 3}, {14, 6}, {14, 0}, {7, 3}, {0, 6}}),
              testing::ElementsAre(Point{7, 3}));
  EXPECT_THAT(self_crossings({{0, 0}, {7, 3}, {14, 0}, {14, 6}, {7, 3}, {0, 6}}),
              testing::IsEmpty());
  EXPECT_THAT(self_crossings(c_grid()), testing::IsEmpty());
}

TEST(SelfCrossings, AreNotMadeByNeighboursThatLieOnEachOther) {
  EXPECT_THAT(self_crossings({{0, 3}, {2e-38, 7.5e-9}, {1e-38, 3.7e-9}, {0, 0}, {1, 1}, {2, 2}}),
              testing::IsEmpty());
}

TEST(Misfit, HasItsClosedFormsForSquares) {
  const Ring square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_EQ(misfit(square, square), 0);
  EXPECT_EQ(misfit(square, {{4, 4}, {4, 1}, {4, 0}, {2, 0}, {0, 0}, {0, 4}}), 0);
  EXPECT_NEAR(misfit(square, moved(square, {1, 0}, {1, 0})), 0.5, 1e-10);
  EXPECT_NEAR(misfit(square, {{2, 0}, {4, 2}, {2, 4}, {0, 2}}), 0.5, 1e-10);
  EXPECT_NEAR(misfit(square, moved(square, {0.5, 0}, {1, 1})), 0.75, 1e-10);
  EXPECT_NEAR(misfit(square, moved(square, {1, 0}, {9, 9})), 2, 1e-10);
  EXPECT_NEAR(misfit(square, {{0, 0}, {4, 4}, {4, 0}, {0, 4}}), 0.5, 1e-10);
}

TEST(Misfit, LeavesOutTheBodyAtTheEndOfASlit) {
  EXPECT_EQ(misfit(c_grid(), c_grid()), 0);
  EXPECT_NEAR(misfit(c_grid(), {{0, 0}, {20, 0}, {20, 10}, {0, 10}}), 8.0 / 192, 1e-10);
}

TEST(Misfit, IsTheOddAreaOfTangledRingsWhereverTheyLie) {
  std::mt19937 random(3);
  for (std::size_t count = 8; count < 40; ++count) {
    const Ring region = random_scribble(count, 6, random);
    const Ring cover = random_scribble(count / 2, 6, random);
    const double measured = misfit(region, cover);
    ASSERT_NEAR(measured,
                odd_area_by_strips({region, cover}, 0, 6) / odd_area_by_strips({region}, 0, 6),
                1e-5);
    const auto far = [](const Ring& ring) { return moved(ring, {60, 80}, {324e3, 5216e3}); };
    ASSERT_NEAR(misfit(far({region.rbegin(), region.rend()}), far(cover)), measured, 1e-9);
  }
}

TEST(Ring, PlacesCountVerticesAndFractionsOfEdges) {
  const Ring square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_EQ(point_at(square, 2.5), (Point{2, 4}));
  EXPECT_EQ(point_at(square, 3.75), (Point{0, 1}));
  EXPECT_EQ(nearest_place(square, {5, 1}), 1.25);
  EXPECT_EQ(nearest_place(square, {-1, -1}), 0);
  EXPECT_EQ(signed_area(moved(square, {1, 0}, {324e3, 5216e3})), 16);
}

TEST(SelfCrossings, AnArmThinnerThanContactIsNoCrossing) {
  const Ring ring{{0, 0}, {1, 0}, {1000, 0}, {500, 7.5e-7}, {1.5, 1.5e-6}, {1, 1}, {0, 1}};
  EXPECT_TRUE(self_crossings(ring).empty());
}

}  // namespace
}  // namespace trama

#include <gmock/gmock.h>

#include <algorithm>

#include "base/crossings.h"
#include "layout/coarse_ring.h"
#include "layout/single/corners.h"
#include "layout/triangulation.h"
#include "support/shapes.h"
#include "trama/contour.h"

namespace trama {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

TEST(Triangulation, CoversEachKindOfRegionOnceWithUprightTriangles) {
  for (const Ring& shape : {shapes::oval(), shapes::river(), shapes::spiral(), shapes::reservoir(),
                            shapes::lagoon(), shapes::slit_box(), Ring{{0, 0}, {1, 0}, {0, 1}}}) {
    const Triangulation mesh = triangulate(UnitFrame(shape).to_unit(shape), 0.1);
    double area = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
      const double twice =
          cross(mesh.vertices[b] - mesh.vertices[a], mesh.vertices[c] - mesh.vertices[a]);
      ASSERT_GT(twice, 0);
      area += twice / 2;
    }
    EXPECT_NEAR(area, 1, 1e-4);
    // Euler's formula for a disc.
    EXPECT_EQ(mesh.triangles.size(), 2 * mesh.vertices.size() - mesh.rim.size() - 2);
  }
}

TEST(SalientVertices, NeverCrossHoweverFewAreAskedFor) {
  for (const Ring& shape : {shapes::river(), shapes::spiral()}) {
    const Ring ring = UnitFrame(shape).to_unit(shape);
    Ring coarse;
    for (const std::size_t vertex : salient_vertices(ring, {0}, 12)) {
      coarse.push_back(ring[vertex]);
    }
    EXPECT_LT(coarse.size(), ring.size() / 3);
    EXPECT_TRUE(find_crossings(coarse).empty());
  }
}

TEST(Corners, OfARectangleAreItsOwnWithTheLongSideFirst) {
  EXPECT_THAT(choose_corners({{0, 0}, {2, 0}, {5, 0}, {5, 1}, {0, 1}}), ElementsAre(0, 2, 3, 4));
  EXPECT_THAT(choose_corners({{0, 0}, {1, 0}, {1, 5}, {0, 5}}), ElementsAre(1, 2, 3, 0));
}

TEST(Corners, OfARiverOrASpiralAreAtItsEnds) {
  EXPECT_THAT(choose_corners(shapes::river()), UnorderedElementsAre(0, 299, 300, 599));
  EXPECT_THAT(choose_corners(shapes::spiral()), UnorderedElementsAre(0, 399, 400, 799));
}

TEST(Corners, OfATriangleAreItsVerticesAndAPlaceOnAnEdge) {
  const auto corners = choose_corners({{0, 0}, {4, 0}, {1, 3}});
  EXPECT_THAT(corners, testing::IsSupersetOf({0.0, 1.0, 2.0}));
  EXPECT_EQ(std::count_if(corners.begin(), corners.end(),
                          [](double place) { return place != std::floor(place); }),
            1);
}

TEST(Corners, DoNotDependOnPositionScaleRotationOrFirstVertex) {
  for (unsigned seed = 1; seed <= 4; ++seed) {
    const Ring ring = shapes::ragged_lake(900, seed);
    Ring moved;
    for (const Point point : ring) {
      moved.push_back(Point{324'000, 5'216'000} + 500 * (0.6 * point + 0.8 * turned_left(point)));
    }
    std::rotate(moved.begin(), moved.begin() + 17, moved.end());
    std::vector<testing::Matcher<double>> expected;
    for (const double place : choose_corners(moved)) {
      expected.push_back(testing::DoubleNear(std::fmod(place + 17, 900), 1e-3));
    }
    EXPECT_THAT(choose_corners(ring), testing::UnorderedElementsAreArray(expected));
  }
}

TEST(Proportion, OfARectangleGivesSquareCells) {
  EXPECT_NEAR(natural_proportion({{0, 0}, {6, 0}, {6, 1}, {0, 1}}, {0, 1, 2, 3}, 10'000), 6, 0.1);
  EXPECT_NEAR(natural_proportion({{0, 0}, {1, 0}, {1, 4}, {0, 4}}, {0, 1, 2, 3}, 10'000), 0.25,
              0.01);
}

TEST(Proportion, OfARiverIsAboutItsLengthOverItsWidth) {
  const Ring river = shapes::river();
  const double slenderness = signed_area(river) / (0.12 * 0.12);
  EXPECT_NEAR(natural_proportion(river, {0, 299, 300, 599}, 20'000) / slenderness, 1, 0.3);
}

}  // namespace trama

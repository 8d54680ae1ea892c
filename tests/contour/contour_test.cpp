#include "contour/shapes.h"

namespace trama {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Outline clockwise_box() { return {{{0, 0}, {0, 2}, {0, 4}, {8, 4}, {8, 0}}}; }

TEST(Contour, RunsCounterClockwiseFromTheFirstCornerGiven) {
  const Contour contour = make_contour(clockwise_box(), {.corners = {{3, 0, 4, 2}}});
  EXPECT_EQ(contour.vertices, (Ring{{8, 4}, {0, 4}, {0, 2}, {0, 0}, {8, 0}}));
  EXPECT_THAT(contour.places, ElementsAre(3, 2, 1, 0, 4));
  EXPECT_THAT(contour.corners, ElementsAre(0, 1, 3, 4));
}

TEST(Contour, CornersBetweenVerticesBecomeVertices) {
  const Contour contour = make_contour(clockwise_box(), {.corners = {{4.25, 4.5, 2.5, 1}}});
  EXPECT_EQ(contour.vertices,
            (Ring{{6, 0}, {8, 0}, {8, 4}, {4, 4}, {0, 4}, {0, 2}, {0, 0}, {4, 0}}));
  EXPECT_THAT(contour.places, ElementsAre(4.25, 4, 3, 2.5, 2, 1, 0, 4.5));
  EXPECT_THAT(contour.corners, ElementsAre(0, 3, 5, 7));
}

TEST(Contour, ItsOwnCornersGivenBackMakeTheSameContour) {
  std::mt19937 random(6);
  for (std::size_t count = 3; count < 12; ++count) {
    Outline outline;
    for (const Point point : random_star(count, random)) {
      outline.shore.insert(count % 2 == 0 ? outline.shore.end() : outline.shore.begin(), 2, point);
    }
    const Contour chosen = make_contour(outline);
    CornerPlaces places{};
    std::transform(chosen.corners.begin(), chosen.corners.end(), places.begin(),
                   [&](std::size_t corner) { return chosen.places[corner]; });
    const Contour again = make_contour(outline, {.corners = places});
    ASSERT_EQ(again.corners, chosen.corners);
    for (std::size_t k = 0; k < chosen.vertices.size(); ++k) {
      ASSERT_LT(distance(again.vertices[k], chosen.vertices[k]), 1e-12);
      ASSERT_LT(distance(point_at(outline.shore, chosen.places[k]), chosen.vertices[k]), 1e-12);
    }
  }
}

TEST(Contour, ACornerOnASlitStaysOnItsSide) {
  const Contour contour = make_contour({c_grid()}, {.corners = {{10, 11, 1, 2}}});
  EXPECT_THAT(contour.corners, ElementsAre(0, 1, 4, 5));
  EXPECT_EQ(contour.vertices[1], (Point{20, 10}));
}

TEST(Contour, ACornerThatARepairRemovedGoesToTheNearestSurvivor) {
  const Contour contour =
      make_contour({square_with({{50, 0}, {50, -30}, {50, 0}})}, {.corners = {{2, 4, 5, 6}}});
  EXPECT_EQ(contour.vertices[0], (Point{50, 0}));
}

TEST(Contour, ImpossibleCornersAreRefusedByTheirNumbers) {
  const auto refusal = [](CornerPlaces corners) {
    const Outline closed{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};
    return refusal_of([&] { return make_contour(closed, {.corners = corners}); }).text();
  };
  EXPECT_THAT(refusal({0, 1, 1, 3}), HasSubstr("vertex 2 is given as a corner twice"));
  EXPECT_THAT(refusal({0, 1, 2, 8}), HasSubstr("no vertex 9"));
  EXPECT_THAT(refusal({0, 1, 2, -1}), HasSubstr("no vertex 0"));
  EXPECT_THAT(refusal({0, 1, 2, 4}), HasSubstr("vertices 1 and 5 fall on the same point"));
}

TEST(Contour, TangentsTurnRoundWithTheShore) {
  Outline outline = clockwise_box();
  outline.tangents = {{}, {0, 1}, {}, {}, {}};
  const Contour contour = make_contour(outline, {.corners = {{2, 3, 4, 0}}});
  EXPECT_EQ(contour.tangents, (Ring{{}, {0, -1}, {}, {}, {}}));
}

TEST(Contour, IslandsAreCleanedAndThoseOfNoUseLeftOutWithAWarning) {
  const Contour contour =
      contour_of(square_with({}), {{{10, 10}, {10, 20}, {10, 20}, {20, 20}, {10, 10}},
                                   {{30, 30}, {40, 40}, {50, 50}},
                                   {{200, 0}, {210, 0}, {210, 10}}});
  ASSERT_EQ(contour.islands.size(), 1U);
  EXPECT_EQ(contour.islands[0].size(), 3U);
  EXPECT_EQ(signed_area(contour.islands[0]), 50);
  ASSERT_EQ(contour.warnings.size(), 2U);
  EXPECT_THAT(contour.warnings[0].text(), HasSubstr("(30, 30) encloses nothing"));
  EXPECT_THAT(contour.warnings[1].text(), HasSubstr("(200, 0) lies outside"));
}

TEST(Simplify, KeepsCornersAndStaysWithinItsDistance) {
  Ring shore;
  for (int k = 0; k < 2000; ++k) {
    const double angle = std::numbers::pi * k / 1000;
    shore.push_back((1 + 0.2 * std::sin(7 * angle)) * Point{std::cos(angle), std::sin(angle)});
  }
  const Contour contour =
      make_contour({shore}, {.corners = {{13, 501, 1002, 1777}}, .simplify = 0.01});
  EXPECT_LT(contour.vertices.size(), 120U);
  EXPECT_EQ(contour.places[0], 13);
  EXPECT_EQ(contour.places[contour.corners[3]], 1777);
  for (const Point point : shore) {
    ASSERT_LE(distance(point, point_at(contour.vertices, nearest_place(contour.vertices, point))),
              0.01);
  }
}

TEST(Simplify, NeverMakesAShoreCrossItselfOrLoseASlit) {
  std::mt19937 random(7);
  for (int trial = 0; trial < 20; ++trial) {
    const Contour contour =
        make_contour({random_star(200, random)}, {.corners = {{0, 50, 100, 150}}, .simplify = 0.5});
    ASSERT_LT(contour.vertices.size(), 200U);
    ASSERT_THAT(self_crossings(contour.vertices), testing::IsEmpty());
  }
  const Contour slit = make_contour({c_grid()}, {.corners = {{10, 11, 1, 2}}, .simplify = 3});
  EXPECT_EQ(std::count(slit.vertices.begin(), slit.vertices.end(), Point{12, 5}), 2);
}

}  // namespace
}  // namespace trama

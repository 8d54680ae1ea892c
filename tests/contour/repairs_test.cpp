#include "base/crossings.h"
#include "contour/shapes.h"

namespace trama {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

bool has_repeated_point(Ring ring) {
  std::sort(ring.begin(), ring.end(),
            [](Point a, Point b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
  return std::adjacent_find(ring.begin(), ring.end()) != ring.end();
}

struct RepairCase {
  std::string name;
  Ring shore;
  std::string warning;
  Point place;
  double area;  ///< After the repair.
};

std::ostream& operator<<(std::ostream& out, const RepairCase& sample) { return out << sample.name; }

class Repaired : public testing::TestWithParam<RepairCase> {};

TEST_P(Repaired, WithOneWarningAtThePlace) {
  const Contour contour = contour_of(GetParam().shore);
  ASSERT_EQ(contour.warnings.size(), 1U);
  EXPECT_THAT(contour.warnings[0].text(), HasSubstr(GetParam().warning));
  EXPECT_LT(distance(contour.warnings[0].place.point.value_or(Point{}), GetParam().place), 1e-4);
  EXPECT_NEAR(signed_area(contour.vertices), GetParam().area, 0.3);
  EXPECT_THAT(self_crossings(contour.vertices), IsEmpty());
  EXPECT_FALSE(has_repeated_point(contour.vertices));
}

TEST_P(Repaired, AlikeHoweverItLiesAndRuns) {
  const Ring shore = GetParam().shore;
  const Contour plain = contour_of(shore);
  for (const auto& [factor, shift] :
       {std::pair{Point{3, 4}, Point{324e3, 5216e3}}, {{-0.8e-9, 0.6e-9}, {}}}) {
    for (std::size_t first = 0; first < 2 * shore.size(); ++first) {
      Ring other = moved(shore, factor, shift);
      std::rotate(other.begin(), other.begin() + static_cast<std::ptrdiff_t>(first / 2),
                  other.end());
      if (first % 2 == 1) {
        std::reverse(other.begin(), other.end());
      }
      const Contour contour = make_contour({other});
      ASSERT_EQ(contour.warnings.size(), 1U) << first;
      ASSERT_EQ(contour.warnings[0].pattern, plain.warnings[0].pattern) << first;
      ASSERT_LT(misfit(contour.vertices, moved(plain.vertices, factor, shift)), 3e-5) << first;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(
    , Repaired,
    testing::Values(
        RepairCase{
            "LoopOutside", square_with({{51, 0}, {50, -1}, {50, 1}}), "tiny loop", {50, 0}, 9975},
        RepairCase{
            "LoopInside", square_with({{51, 0}, {50, 1}, {50, -1}}), "tiny loop", {50, 0}, 10025},
        RepairCase{"LoopThroughAVertex",
                   square_with({{50, 0}, {51, 0}, {50, -1}, {50, 0}, {50, 1}}),
                   "tiny loop",
                   {50, 0},
                   9975},
        RepairCase{"SpikeOfNoWidth",
                   square_with({{50, 0}, {50, -9}, {55, -30}, {50, -9}, {50, 0}}),
                   "spike",
                   {55, -30},
                   10000},
        RepairCase{"SpikeToAStrayPoint",
                   square_with({{50, 0}, {50, -90}, {50.1, 0}}),
                   "spike",
                   {50, -90},
                   10000},
        RepairCase{
            "StepBackAlongTheShore", square_with({{50, 0}, {49.5, 0}}), "spike", {50, 0}, 10000},
        RepairCase{"ShortSpikeInwards",
                   square_with({{50, 0}, {50, 0.5}, {50, 0}}),
                   "spike",
                   {50, 0.5},
                   10000},
        RepairCase{"Crowd",
                   square_with({{50, 0}, {50.00001, 0.00001}, {50, 0.00001}}),
                   "on top of each other",
                   {50, 0},
                   10000},
        RepairCase{"BayClosedAtAPoint",
                   square_with({{50, 0}, {40, 20}, {60, 20}, {50, 0}}),
                   "touches",
                   {50, 0},
                   9800},
        RepairCase{"PinchedAtAPoint",
                   square_with({{50, 0}, {40, -20}, {60, -20}, {50, 0}}),
                   "touches",
                   {50, 0},
                   10200},
        RepairCase{"VertexOnTheFarShore",
                   square_with({{30, 0}, {40, 100}, {50, 0}}),
                   "touches",
                   {40, 100},
                   9000},
        RepairCase{"BanksThatOverlap",
                   square_with({{30, 0}, {40, 110}, {50, 0}}),
                   "overlap",
                   {450.0 / 11, 100},
                   8900 + 200.0 / 11}),
    [](const auto& sample) { return sample.param.name; });

TEST(Repair, RepeatedPointsAndAClosingPointGoWithoutAWord) {
  const Contour contour = make_contour({{{0, 0}, {0, 0}, {4, 0}, {4, 4}, {4, 4}, {0, 4}, {0, 0}}},
                                       {.corners = {{6, 2, 4, 5}}});
  EXPECT_EQ(contour.vertices, (Ring{{0, 0}, {4, 0}, {4, 4}, {0, 4}}));
  EXPECT_EQ(contour.places, (std::vector<double>{0, 2, 3, 5}));
  EXPECT_THAT(contour.warnings, IsEmpty());
}

TEST(Repair, SlitsAreKeptExactly) {
  const Ring plate = square_with({{50, 0}, {50, 20}, {50, 60}, {50, 30}, {50, 0}});
  const Ring tiny_body =
      square_with({{50, 0}, {50, 50}, {49.9, 50.1}, {50.1, 50.1}, {50, 50}, {50, 0}});
  for (const Ring& shore : {c_grid(), plate, tiny_body}) {
    for (const Ring& placed : {shore, moved(shore, {0.6, 0.8}, {324e3, 5216e3})}) {
      const Contour contour = contour_of(placed);
      EXPECT_EQ(contour.vertices, placed);
      EXPECT_THAT(contour.warnings, IsEmpty());
    }
  }
}

TEST(Repair, AChannelOfNoWidthIsOpenedAndKeepsThePondBehindIt) {
  const Contour contour = contour_of(square_with(
      {{50, 0}, {50, -5}, {50, -10}, {40, -30}, {60, -30}, {50, -10}, {50, -5}, {50, 0}}));
  EXPECT_NEAR(signed_area(contour.vertices), 10200, 0.3);
  EXPECT_FALSE(has_repeated_point(contour.vertices));
  EXPECT_THAT(find_crossings(contour.vertices), IsEmpty());
  EXPECT_THAT(contour.warnings, testing::Not(IsEmpty()));
}

TEST(Repair, AFoldThatLiesOnTheShoreIsNoSlit) {
  const Ring shore{{34, 1}, {0, 0}, {0, 65}, {0, 0}, {115, 0}, {96, -1}, {1, 0}, {0, 0}, {0, 115}};
  EXPECT_THAT(self_crossings(make_contour({shore}, {.corners = {{0, 2.5, 5, 6.5}}}).vertices),
              IsEmpty());
}

TEST(Repair, PointsThatCloseUpGraduallyAreKept) {
  Ring detail;
  for (int halvings = 0; halvings < 26; ++halvings) {
    detail.push_back({50 - std::ldexp(40, -halvings), 0});
  }
  EXPECT_EQ(contour_of(square_with(detail)).vertices, square_with(detail));
}

TEST(Repair, ManyOfAKindAreSummedUp) {
  Ring detail;
  for (int k = 1; k <= 20; ++k) {
    detail.insert(detail.end(), {{4.0 * k, 0}, {4.0 * k, -3}, {4.0 * k, 0}});
  }
  const Warnings warnings = contour_of(square_with(detail)).warnings;
  ASSERT_EQ(warnings.size(), 6U);
  EXPECT_THAT(warnings.back().text(), HasSubstr("15 more spikes"));
}

TEST(Repair, ATrueCrossingIsRefusedWithItsPlace) {
  for (const Ring& bow_tie : {Ring{{0, 0}, {14, 6}, {14, 0}, {0, 6}},
                              Ring{{0, 0}, {7, 3}, {14, 6}, {14, 0}, {7, 3}, {0, 6}},
                              Ring{{0, 0}, {7, 3}, {14, 6}, {14, 0}, {0, 6}}}) {
    const Message refusal = refusal_of([&] { return make_contour({bow_tie}); });
    EXPECT_THAT(refusal.text(), HasSubstr("crosses itself at (7, 3)"));
    EXPECT_EQ(refusal.place.point, (Point{7, 3}));
  }
  const Ring large_loop = square_with({{70, 0}, {50, -20}, {50, 20}});
  EXPECT_THAT(refusal_of([&] { return make_contour({large_loop}); }).text(), HasSubstr("(50, 0)"));
}

TEST(Repair, AShoreGivenTwiceOverIsRefused) {
  const Ring twice{{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_THAT(refusal_of([&] { return make_contour({twice}); }).text(), HasSubstr("crosses"));
}

TEST(Repair, WhatEnclosesNothingIsRefused) {
  const auto refusal = [](const Ring& shore) {
    return refusal_of([&] { return make_contour({shore}); }).text();
  };
  EXPECT_THAT(refusal({}), HasSubstr("at least 3"));
  EXPECT_THAT(refusal({{0, 0}, {1, 1}, {0, 0}}), HasSubstr("at least 3"));
  EXPECT_THAT(refusal({{0, 0}, {0.1, 0.3}, {0.2, 0.6}, {0.3, 0.9}}), HasSubstr("encloses nothing"));
  EXPECT_THAT(refusal({{0, 0}, {1, 0}, {1, 1}, {1, 0}}), HasSubstr("encloses nothing"));
  EXPECT_THAT(refusal({{0, 0}, {1, 0}, {NAN, 1}}), HasSubstr("vertex 3"));
}

// Tracing a picture leaves a shore that jitters on a lattice, with every fault at once.
TEST(Repair, AShoreThatJittersOnALatticeComesOutSimpleAndClose) {
  std::mt19937 random(4);
  std::uniform_real_distribution<double> jitter(-1.6, 1.6);
  for (int trial = 0; trial < 200; ++trial) {
    Ring shore;
    for (int k = 0; k < 400; ++k) {
      const double angle = std::numbers::pi * k / 200;
      shore.push_back({std::round(80 * std::cos(angle) + jitter(random)),
                       std::round(80 * std::sin(angle) + jitter(random))});
    }
    const Contour contour = make_contour({shore}, {.corners = {{0, 100, 200, 300}}});
    ASSERT_THAT(self_crossings(contour.vertices), IsEmpty()) << trial;
    ASSERT_LT(misfit(shore, contour.vertices), 0.01) << trial;
    ASSERT_THAT(make_contour({contour.vertices}, {.corners = {{0, 9, 19, 29}}}).warnings, IsEmpty())
        << trial;
  }
}

TEST(Repair, AScribbleIsRefusedOrComesOutWindingOnce) {
  std::mt19937 random(5);
  int accepted = 0;
  for (std::size_t trial = 0; trial < 20'000; ++trial) {
    const Ring shore = random_scribble(4 + trial % 7, 3, random);
    Contour contour;
    try {
      contour = make_contour({shore}, {.corners = {{0, 1.25, 2.5, 3.75}}});
    } catch (const Error&) {
      continue;
    }
    ++accepted;
    ASSERT_THAT(self_crossings(contour.vertices), IsEmpty()) << trial;
    // The signed area is the area enclosed only if no ground is wound around twice or backwards.
    const double enclosed =
        100 * (1 - misfit({{-3, -3}, {7, -3}, {7, 7}, {-3, 7}}, contour.vertices));
    ASSERT_NEAR(signed_area(contour.vertices), enclosed, 1e-8) << trial;
    ASSERT_NEAR(enclosed, std::abs(signed_area(shore)), 0.02 * enclosed) << trial;
  }
  EXPECT_GT(accepted, 2000);
}

// A mistyped coordinate makes all the rest of a region a speck, which many repairs then work on.
TEST(Repair, AScribbleAtTheTipOfAHugeRegionIsRefusedOrKeepsTheRegionsArea) {
  std::mt19937 random(7);
  int accepted = 0;
  for (std::size_t trial = 0; trial < 3000; ++trial) {
    Ring shore = random_scribble(4 + trial % 9, 9, random);
    shore.insert(shore.end(), {{0, 6000}, {2e9, 0}});
    const auto count = static_cast<double>(shore.size());
    Contour contour;
    try {
      contour = make_contour({shore}, {.corners = {{0, count - 2, count - 1.5, count - 1}}});
    } catch (const Error&) {
      continue;
    }
    ++accepted;
    ASSERT_NEAR(signed_area(contour.vertices) / std::abs(signed_area(shore)), 1, 0.02) << trial;
  }
  EXPECT_GT(accepted, 1000);
}

}  // namespace
}  // namespace trama

#include "trama/law.h"

#include <cmath>
#include <numbers>
#include <random>

#include "edit/law_handle.h"
#include "support/plain_region.h"

namespace trama {
namespace {

std::vector<double> on_a_side_of_ten(std::string_view law, std::size_t count) {
  return node_fractions(parse_law(law), count, plain_shore(rectangle_of(10, 10)), 0);
}

auto IsCloseTo(const std::vector<double>& expected) {
  return testing::Pointwise(testing::DoubleNear(1e-13), expected);
}

TEST(Law, UniformTakesEqualSteps) {
  EXPECT_THAT(on_a_side_of_ten("uniform", 5), IsCloseTo({0, 0.25, 0.5, 0.75, 1}));
  EXPECT_THAT(on_a_side_of_ten("exponential:0", 5), IsCloseTo({0, 0.25, 0.5, 0.75, 1}));
  EXPECT_THAT(on_a_side_of_ten("geometric:1", 5), IsCloseTo({0, 0.25, 0.5, 0.75, 1}));
}

TEST(Law, ExponentialFollowsItsFormula) {
  for (const Law& law : presets(Law::Kind::exponential)) {
    const double a = law.values[0];
    const std::vector<double> fractions = on_a_side_of_ten(to_string(law), 11);
    for (std::size_t k = 0; k < 11; ++k) {
      EXPECT_NEAR(fractions[k], (std::exp(a * static_cast<double>(k) / 10) - 1) / (std::exp(a) - 1),
                  1e-14);
    }
  }
}

TEST(Law, QuadraticPresetsAreTwoParabolas) {
  const std::vector<std::vector<double>> expected{{0, 0.34375, 0.5, 0.65625, 1},
                                                  {0, 0.15625, 0.5, 0.84375, 1},
                                                  {0, 0.1, 0.3, 0.6, 1},
                                                  {0, 0.4, 0.7, 0.9, 1}};
  const std::vector<Law> laws = presets(Law::Kind::quadratic);
  ASSERT_EQ(laws.size(), 4U);
  for (std::size_t k = 0; k < 4; ++k) {
    EXPECT_THAT(on_a_side_of_ten(to_string(laws[k]), 5), IsCloseTo(expected[k]));
  }
}

TEST(Law, EveryQuadraticUpToTheSteepestRises) {
  const ArcLength shore = plain_shore(rectangle_of(1, 1));
  std::mt19937 random(1);
  std::uniform_real_distribution<double> inside(0.01, 0.99);
  for (int trial = 0; trial < 200; ++trial) {
    const double x0 = inside(random);
    const double v = inside(random);
    const double steepest = steepest_quadratic_slope(x0, v);
    const std::vector<double> fractions =
        node_fractions({Law::Kind::quadratic, {x0, v, steepest}}, 300, shore, 0);
    EXPECT_EQ(std::adjacent_find(fractions.begin(), fractions.end(), std::greater_equal<>()),
              fractions.end());
    EXPECT_THROW((Law{Law::Kind::quadratic, {x0, v, 1.001 * steepest}}.validate()), UsageError);
  }
}

TEST(Law, GeometricStepsGrowByTheRatio) {
  EXPECT_THAT(on_a_side_of_ten("geometric:2", 5), IsCloseTo({0, 1. / 15, 3. / 15, 7. / 15, 1}));
  EXPECT_THAT(on_a_side_of_ten("geometric:0.5", 5), IsCloseTo({0, 8. / 15, 12. / 15, 14. / 15, 1}));
}

TEST(Law, StepsThatVanishAreRefusedInsteadOfOverflowing) {
  for (const char* law :
       {"geometric:2", "geometric:0.5", "exponential:1e300", "exponential:-900"}) {
    EXPECT_THAT([&] { on_a_side_of_ten(law, 5000); }, IsRefusedWith("on top of each other")) << law;
  }
}

TEST(Law, TanhHasExactlyTheEndStepsAskedFor) {
  for (const Point steps : {Point{1e-6, 0.5}, {0.01, 0.01}, {0.25, 0.25}, {2, 1}, {4.9, 4.9}}) {
    const std::vector<double> fractions =
        on_a_side_of_ten(to_string({Law::Kind::tanh, {steps.x, steps.y}}), 41);
    EXPECT_NEAR(10 * fractions[1], steps.x, 1e-9 * steps.x);
    EXPECT_NEAR(10 * (1 - fractions[39]), steps.y, 1e-9 * steps.y);
  }
}

TEST(Law, TanhStepsLongerThanTheSideAreRefused) {
  EXPECT_THAT([] { on_a_side_of_ten("tanh:6,5", 41); }, IsRefusedWith("side 1, which is 10 long"));
}

TEST(Law, CurvatureLeavesAStraightSideUniform) {
  EXPECT_THAT(on_a_side_of_ten("curvature:1", 5), IsCloseTo({0, 0.25, 0.5, 0.75, 1}));
}

TEST(Law, CurvatureSharesLengthAndTurning) {
  // A straight run, then a quarter circle of the same length.
  const double run = std::numbers::pi / 2;
  const Arc straight{.points = {{{-run, 0}, {0, 0}}}};
  const Arc bend{Arc::Kind::conic, {{{0, 0}, {1, 0}, {1, 1}}}, std::sqrt(0.5)};
  const auto half_turned = [&](Arc arc) {
    for (Point& point : arc.points) {
      point = Point{1 - run, 3} - point;
    }
    return arc;
  };
  const Arc rise{.points = {{{1, 1}, {1, 3}}}};
  const ArcLength shore = reparametrize({.sides = {{{straight, bend},
                                                    {rise},
                                                    {half_turned(straight), half_turned(bend)},
                                                    {half_turned(rise)}}}});
  const Law law = parse_law("curvature:0.5");
  EXPECT_THAT(node_fractions(law, 5, shore, 0),
              testing::Pointwise(testing::DoubleNear(0.002), {0., 0.5, 4. / 6, 5. / 6, 1.}));
  EXPECT_THAT(node_fractions(law, 5, shore, 2),
              testing::Pointwise(testing::DoubleNear(0.002), {0., 1. / 6, 2. / 6, 0.5, 1.}));
}

TEST(Law, CurvatureGathersNodesAroundAKink) {
  const ArcLength shore = plain_shore({{0, 0}, {1, 1}, {2, 0}, {2, 3}, {0, 3}}, {0, 2, 3, 4});
  const std::vector<double> fractions = node_fractions(parse_law("curvature:0.5"), 21, shore, 0);
  EXPECT_NEAR(fractions[10], 0.5, 1e-9);
  EXPECT_LT(fractions[14] - fractions[6], 0.04);
}

TEST(Law, TextReadsBackExactly) {
  const Law law{Law::Kind::quadratic, {1. / 3, 0.1 + 0.2, 1e-7}};
  EXPECT_EQ(parse_law(to_string(law)), law);
  EXPECT_EQ(to_string(parse_law("tanh:+1e-2, 3")), "tanh:0.01,3");
  EXPECT_EQ(parse_law("auto"), Law{});
}

TEST(Law, EveryRowsPresetsAndSliderEndsRiseAndReadBack) {
  const SideExtent side{.nodes = 21, .length = 10};
  for (const LawRow& row : law_rows()) {
    EXPECT_EQ(&row - law_rows().data(), static_cast<int>(row.kind));
    EXPECT_EQ(row.presets.empty(), row.parameters.empty()) << row.name;
    for (const Law& preset : edit::presets_for(row.kind, side)) {
      for (std::size_t k = 0; k < row.parameters.size(); ++k) {
        const ValueRange range = row.parameters[k].useful(preset, side);
        for (const double value : {range.low, preset.values[k], range.high}) {
          const Law law = edit::with_parameter(preset, side, k, value);
          EXPECT_EQ(parse_law(to_string(law)), law);
          EXPECT_TRUE(std::ranges::is_sorted(on_a_side_of_ten(to_string(law), side.nodes)));
        }
      }
    }
  }
}

TEST(Law, BadTextIsRefusedWithWhatWouldDo) {
  const std::map<std::string, std::string> faults{{"linear", "quadratic:X0,V,M"},
                                                  {"exponential", "exponential:A"},
                                                  {"exponential:1,5", "exponential:A"},
                                                  {"exponential:nan", "\"nan\" is not a number"},
                                                  {"uniform:1", "the form uniform"},
                                                  {"quadratic:0.5,0.5,7", "at most 2"},
                                                  {"quadratic:1,0.5,1", "between 0 and 1"},
                                                  {"geometric:0", "above 0"},
                                                  {"tanh:0,1", "longer than 0"},
                                                  {"curvature:2", "from 0 to 1"}};
  for (const auto& fault : faults) {
    EXPECT_THAT([&] { return parse_law(fault.first); }, IsRefusedWith<UsageError>(fault.second));
  }
}

}  // namespace
}  // namespace trama

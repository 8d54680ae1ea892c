#include <algorithm>
#include <numbers>
#include <random>
#include <sstream>

#include "io/read/reading.h"

namespace trama {
namespace {

using testing::HasSubstr;

OutlineFile read_lines(std::string_view lines) {
  return read_as("a.wkt", std::string("MULTILINESTRING (").append(lines) + ')');
}

TEST(Gaps, EndsThatMissByAHairAreJoinedWithAWarning) {
  const OutlineFile file = read_lines("(0 0,100 0,100 50), (0 0.25,0 50,99.5 50)");
  EXPECT_EQ(file.outline.shore, (Ring{{0, 0}, {100, 0}, {100, 50}, {0, 50}}));
  EXPECT_THAT(warnings_of(file), HasSubstr("miss each other by 0.5 at (100, 50)"));
}

TEST(Gaps, WhatOvershootsIsCutOff) {
  for (const char* lines :
       {"(-5 0,104 0), (100 -3,100 54), (103 50,-6 50), (0 52,0 -4)",
        "(0 0,100 0,100 50,48 50), (54 50,51 50,0 50,0 0)", "(0 -4,0 50,100 50,100 0,-3 0)",
        "(0 0,108 0), (100 0.001,100 50,0 50,0 0)",
        "(0 -300,0 50,100 50,100 -900), (-9 0,105 0)"}) {
    const OutlineFile file = read_lines(lines);
    EXPECT_NEAR(wet_area(file), 5000, 0.1) << lines;
    EXPECT_THAT(make_contour(file.outline, {.corners = {{0, 1, 2, 3}}}).warnings,
                testing::IsEmpty());
    EXPECT_THAT(warnings_of(file), HasSubstr("overshoot")) << lines;
  }
}

TEST(Gaps, ASpurOrALineDrawnTwiceHidesNoGap) {
  EXPECT_EQ(
      wet_area(read_lines("(0 0,100 0), (100 0,105 -5), (100 0,100 50), (99.9 50,0 50,0 0.1)")),
      5000);
  EXPECT_EQ(wet_area(read_lines("(0 0,100 0), (0 0,100 0), (100 0.1,100 50,0 50,0 0.1)")), 5000);
}

TEST(Gaps, TwoBanksMakeOneChannelAroundItsIslands) {
  for (const char* bank : {"(0 20,50 30,100 20)", "(100 20,50 30,0 20)"}) {
    const OutlineFile file =
        read_lines(std::string("(0 0,50 10,100 0), (40 15,44 15,40 19,40 15), ") + bank);
    EXPECT_EQ(file.outline.shore, (Ring{{0, 0}, {50, 10}, {100, 0}, {100, 20}, {50, 30}, {0, 20}}));
    EXPECT_EQ(wet_area(file), 2000 - 8);
    EXPECT_THAT(warnings_of(file), HasSubstr("from (100, 0) to (100, 20), a gap of 20"));
  }
  EXPECT_EQ(wet_area(read_lines("(0 0,1000 0), (0 2,1000 2)")), 2000);
}

TEST(Gaps, TheInnerBankOfAHairpinIsNoIslandButAnUnclosedIslandIs) {
  const OutlineFile bend = read_lines("(0 0,100 0,100 30,0 30), (0 10,90 10,90 20,0 20)");
  EXPECT_EQ(bend.outline.shore.size(), 8U);
  EXPECT_EQ(wet_area(bend), 3000 - 900);
  const OutlineFile lake = read_lines(
      "(0 0,50 0,100 0,100 50,50 50,0 50,0 25), "
      "(60 20,62 20,64 20,64 22,62 22,60 22)");
  EXPECT_EQ(lake.outline.islands.size(), 1U);
  EXPECT_EQ(wet_area(lake), 5000 - 8);
}

TEST(Gaps, AGapTooWideToJoinIsNamedWithItsPlaceAndSize) {
  const char* text = "MULTILINESTRING ((0 0,5 -1,10 0), (12 2,13 7,12 12), (12 40,2 41,-8 40))";
  EXPECT_THAT(refusal_as("a.wkt", text), HasSubstr("between (-8, 40) and (0, 0) is too wide"));
  EXPECT_THAT(refusal_as("a.wkt", text), HasSubstr("gap of 40.79"));
  EXPECT_EQ(read_as("a.wkt", text, {.feature = 0}).outline.shore.size(), 3U);
}

TEST(Gaps, OpenLinesBesideALakeLeaveItAlone) {
  const OutlineFile file = read_lines("(0 0,8 0,8 4,0 0), (20 0,90 0,90 9), (20 30,90 30)");
  EXPECT_EQ(wet_area(file), 16);
  EXPECT_THAT(warnings_of(file), HasSubstr("2 of the file's lines"));
}

TEST(Gaps, ACircleInShuffledAndShakenPiecesKeepsItsArea) {
  std::mt19937 random(5);
  std::uniform_real_distribution<double> shake(-0.002, 0.002);
  for (int trial = 0; trial < 40; ++trial) {
    const int count = 2 + trial;
    constexpr int edges = 12;
    std::vector<std::string> blocks;
    for (int piece = 0; piece < count; ++piece) {
      std::ostringstream block;
      block << "L" << piece << '\n' << edges + 1 << " 2\n";
      const bool backwards = random() % 2 == 0;
      const Point shift{shake(random), shake(random)};
      for (int k = 0; k <= edges; ++k) {
        const double angle =
            2 * std::numbers::pi * (piece * edges + (backwards ? edges - k : k)) / (count * edges);
        block << std::cos(angle) + shift.x << ' ' << std::sin(angle) + shift.y << '\n';
      }
      blocks.push_back(block.str());
    }
    std::shuffle(blocks.begin(), blocks.end(), random);
    std::string text;
    for (const std::string& block : blocks) {
      text += block;
    }
    const OutlineFile file = read_as(trial % 2 == 0 ? "a.ldb" : "a.pli", text);
    const double sides = count * edges;
    EXPECT_NEAR(wet_area(file), sides / 2 * std::sin(2 * std::numbers::pi / sides), 0.015) << count;
    EXPECT_THAT(warnings_of(file), testing::Not(HasSubstr("straight"))) << count;
    EXPECT_LE(file.warnings.size(), 6U);
  }
}

}  // namespace
}  // namespace trama

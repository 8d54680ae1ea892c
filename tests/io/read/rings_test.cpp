#include <array>

#include "io/read/reading.h"

namespace trama {
namespace {

using testing::HasSubstr;

/// `form` for each point of a ring, with $ for the point and @ for the row's number.
std::string ring_rows(std::string_view form, bool island, bool closed, char between = ' ') {
  const std::array points = island ? std::array{"1.5 1", "1.5 3", "3.5 3", "3.5 1"}
                                   : std::array{"0.5 0", "9.5 0", "9.5 6", "0.5 6"};
  std::string text;
  for (std::size_t k = 0; k < (closed ? 5 : 4); ++k) {
    std::string point = points[k % 4];
    point[3] = between;
    for (const char letter : form) {
      text += letter == '$'   ? point
              : letter == '@' ? std::to_string(k + 1)
                              : std::string(1, letter);
    }
  }
  return text;
}

void expect_lake_with_island(std::string_view name, const std::string& text) {
  const OutlineFile file = read_as(name, text);
  EXPECT_EQ(file.outline.islands.size(), 1U) << text;
  EXPECT_EQ(wet_area(file), 50) << text;
  EXPECT_EQ(warnings_of(file), "") << text;
}

TEST(Rings, ArePartedByRowsWithoutNumbersOrByMarks) {
  for (const bool closed : {true, false}) {
    const auto table = [&](const std::string& head, const char* mark, char between) {
      return head + ring_rows("$\n", false, closed, between) + mark +
             ring_rows("$\n", true, closed, between);
    };
    expect_lake_with_island("a.dat", table("nan nan\n", "NaN NaN\nNaN NaN\n", ' ') + "NaN NaN\n");
    expect_lake_with_island("a.csv", table("x,y\n", "NA,NA\n", ','));
    expect_lake_with_island("a.txt", table("> shore\n", "> island\n", '\t'));
    expect_lake_with_island("a.txt", table("", "\n", ' '));
    expect_lake_with_island("a.xy", table("", "999.999 999.999\n", ' '));
  }
}

TEST(Rings, ArePartedByAColumn) {
  for (const bool closed : {true, false}) {
    const auto table = [&](const char* head, const char* shore, const char* island) {
      return head + ring_rows(shore, false, closed, ',') + ring_rows(island, true, closed, ',');
    };
    expect_lake_with_island("a.csv", table("X,Y,vertex_part,vertex_part_ring,vertex_part_index\n",
                                           "$,0,0,@\n", "$,0,1,@\n"));
    expect_lake_with_island("a.csv", table("X,Y,L1,L2\n", "$,1,1\n", "$,2,1\n"));
    expect_lake_with_island("a.csv", table("id,x,y,hole\n", "@,$,FALSE\n", "@,$,TRUE\n"));
    expect_lake_with_island("a.csv", table("", "1,$\n", "2,$\n"));
    expect_lake_with_island("a.csv", table("", "$,0\n", "$,1\n"));
  }
}

TEST(Rings, AColumnThatNamesTheSidesPartsNothing) {
  const OutlineFile file = read_as(
      "a.csv",
      "x,y,part\n0,0,south\n3,-1,south\n6,-1,south\n9,0,south\n9,5,north\n5,6,north\n0,5,north\n");
  EXPECT_EQ(file.outline.shore.size(), 7U);
  EXPECT_EQ(warnings_of(file), "");
}

TEST(Rings, PiecesOfAShoreJoinInAnyOrder) {
  EXPECT_EQ(wet_area(read_as("a.dat", "0 0\n8 0\n8 4\nNaN NaN\n0 0\n0 4\nNaN NaN\n8 4\n0 4\n")),
            32);
}

TEST(Rings, ArePartedByClosingUnlessTheyAreASlit) {
  const std::string shore = ring_rows("$\n", false, true);
  const std::string island = ring_rows("$\n", true, true);
  expect_lake_with_island("a.txt", shore + island);
  EXPECT_EQ(read_as("a.txt", shore + island, {.slit = true}).outline.shore.size(), 10U);
  EXPECT_EQ(read_as("a.txt", island + shore).outline.shore.size(), 10U);
  EXPECT_EQ(read_as("a.txt", shore + island + "0.5 0\n").outline.shore.size(), 11U);
  expect_lake_with_island("a.txt", "1.5 1\n3.5 1\n3.5 3\n1.5 3\n1.5 1\n" + shore);
  EXPECT_EQ(read_as("a.txt", island + shore + "5 1\n6 1\n6 2\n5 1\n").outline.islands.size(), 2U);
}

TEST(Rings, StandUnderACountAndAFlag) {
  for (const char* name : {"a.bln", "a.dat"}) {
    expect_lake_with_island(name, "5,0 \"Lago Alto\"\n" + ring_rows("$\n", false, true, ',') +
                                      "5,1\n" + ring_rows("$,7\n", true, true, ','));
    expect_lake_with_island(
        name, "11 0\n" + ring_rows("$\n", false, true) + ring_rows("$\n", true, true) + "0.5 0\n");
  }
  for (const char* name : {"a.cst", "a.txt"}) {
    expect_lake_with_island(name, "COAST /* type */\n3\n3 0\n0.5 0 0\n9.5 0 0\n9.5 6 0\n4 1\n" +
                                      ring_rows("$ 0\n", true, false) +
                                      "3 0\n9.5 6 0\n0.5 6 0\n0.5 0 0\n");
  }
  EXPECT_EQ(read_as("a.txt", "2 0\n4 0\n4 3\n2 3\n0 3\n0 0\n").outline.shore.size(), 6U);
  EXPECT_THAT(refusal_as("a.bln", "2000000000,0\n0,0\n1,0\n1,1\n"), HasSubstr("but 3 rows"));
  EXPECT_THAT(refusal_as("a.bln", "2,0\n0,0\n1,0\n1.5,1\n"), HasSubstr("line 4: the block above"));
  EXPECT_THAT(refusal_as("a.cst", "COAST\n2\n3 1\n0 0\n1 0\n1 1\n"), HasSubstr("but 1 coastlines"));
}

TEST(Upright, AConstantXOrYGivesWayToZ) {
  const Ring wedge{{0.5, 0}, {4, 0}, {0.5, 3}};
  for (const char* text : {"X,Y,Z\n0.5,2,0\n4,2,0\n0.5,2,3\n", "0.5 1e-17 0\n4 0 0\n0.5 0 3\n",
                           "z;y;x\n0;0.5;1\n0;4;1\n3;0.5;1\n", "1 0.5 0 0\n2 4 0 0\n3 0.5 0 3\n",
                           "z,x\n0,0.5\n0,4\n3,0.5\n", "LINESTRING Z (0.5 1 0,4 1 0,0.5 1 3)"}) {
    EXPECT_EQ(read_as("a.csv", text).outline.shore, wedge) << text;
  }
  EXPECT_THAT(warnings_of(read_as("a.csv", "X,Y,Z\n0,2,0\n4,2,0\n0,2,3\n")),
              HasSubstr("x-z plane"));
}

}  // namespace
}  // namespace trama

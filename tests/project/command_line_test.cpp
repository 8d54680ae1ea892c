#include "project/projects.h"

namespace trama {
namespace {

TEST(CommandLine, NamesOnlyWhatDiffersFromTheOpenedFile) {
  const Project opened = harbour_project();
  Project project = opened;
  EXPECT_EQ(command_line(project, opened, "a.trama", {}, "a.msh"),
            "trama-cli mesh a.trama -o a.msh");
  project.contour.corners.reset();
  project.spline.round_corners = true;
  project.grid.laws[1] = parse_law("exponential:-4");
  EXPECT_EQ(
      command_line(project, opened, "a.trama", {}, "a.msh"),
      "trama-cli mesh a.trama -o a.msh --corners auto --round-corners --side 2=exponential:-4");
  EXPECT_EQ(command_line(opened, project, "a.trama", {}, "a.msh"),
            "trama-cli mesh a.trama -o a.msh --corners 1,3,5,7 --no-round-corners --side 2=auto");
}

TEST(CommandLine, GivesEitherASizeOrACountOfCells) {
  const Project by_size{.grid = {.ni = 5, .nj = 6}};
  const Project by_cells{.grid = {.cells = 900}};
  EXPECT_EQ(command_line(by_cells, by_size, "a", {}, "b"), "trama-cli mesh a -o b --cells 900");
  EXPECT_EQ(command_line(by_size, by_cells, "a", {}, "b"), "trama-cli mesh a -o b --size 5x6");
}

TEST(CommandLine, QuotesNamesAndCountsFromOne) {
  const ReadOptions reading{"EPSG:4326", 0, {{2, 1}}, ','};
  EXPECT_EQ(command_line({}, {}, "Bahía's shore.csv", reading, "-x.msh"),
            "trama-cli mesh 'Bahía'\\''s shore.csv' -o ./-x.msh --crs EPSG:4326 --feature 1 "
            "--columns 3,2 --decimal comma");
}

TEST(CommandLine, CannotSayThatAVertexMoved) {
  Project project = harbour_project();
  project.outline.shore[0].x += 1;
  EXPECT_EQ(command_line(project, harbour_project(), "a.txt", {}, "a.msh"), std::nullopt);
}

}  // namespace
}  // namespace trama

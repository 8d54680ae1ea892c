#include <sstream>

#include "bodies.h"
#include "support/scratch_folder.h"
#include "trama/project.h"

namespace trama::bodies {
namespace {

std::string rows_of(const Ring& points, std::size_t first = 0, std::size_t end = 1000) {
  std::ostringstream text;
  text.precision(17);
  for (std::size_t k = first; k < std::min(end, points.size()); ++k) {
    text << "  " << points[k].x << "  " << points[k].y << "\r\n";
  }
  return text.str();
}

OutlineFile read_table(const std::string& text) {
  ScratchFolder folder;
  return read_outline(folder.write("wing.dat", text));
}

TEST(AirfoilTable, TitlesAndNotesAreNoPoints) {
  const Ring points = wing(0.12, 0.02, 0.002, 12).shore;
  for (const auto& [above, below] : std::vector<std::pair<std::string, std::string>>{
           {"", ""},
           {"E168  (12.45%)\n", ""},
           {"GOE 417 0.5\n\n", "\n\x1A junk"},
           {"2412\n", ""},
           {"Midspan\n -1.5 2.5 -2.2 2.8\n", ""},
           {"Wing\n25 2\n", ""},
           {"Wing\n", "\nThickness: 12.0 % at 30 %\n12 May 1998\n"}}) {
    const OutlineFile file = read_table(std::string(above).append(rows_of(points)).append(below));
    EXPECT_EQ(file.outline.shore, points) << above << below;
    EXPECT_TRUE(file.outline.is_airfoil) << above << below;
    EXPECT_TRUE(file.warnings.empty()) << above << below;
  }
}

TEST(AirfoilTable, SurfacesFromTheNoseComeInSeligsOrderWhateverTheCounts) {
  Ring points = wing(0.12, 0.02, 0, 12).shore;
  const std::string upper = rows_of({points.rbegin(), points.rend()}, 12);
  const std::string lower = rows_of(points, 12);
  points.insert(points.begin() + 12, Point{0, 0});
  for (const auto& [above, between] : std::vector<std::pair<std::string, std::string>>{
           {"13. 13.\n\n", "\n"}, {"17. 12.\n", ""}, {"", ""}, {"Upper\n", "Lower surface\n"}}) {
    const std::string text = std::string("Wing\n").append(above).append(upper).append(between);
    EXPECT_EQ(read_table(text + lower).outline.shore, points) << above;
  }
}

TEST(AirfoilTable, APrintedTablesDotsAndBracketsAreUnderstood) {
  const Ring points = wing(0.12, 0, 0.004, 12).shore;
  const Ring read =
      read_table("NACA\n1.0 ......\n1.0 (0.002)\n" + rows_of(points, 1, 24) + "1.0 (-0.002)\n")
          .outline.shore;
  ASSERT_EQ(read.size(), 25);
  EXPECT_EQ(read.back(), (Point{1, -0.002}));
}

TEST(AirfoilTable, ASlipInARowIsNamedWhereverItIs) {
  const Ring points = wing(0.12, 0, 0, 12).shore;
  for (const std::size_t row : {0U, 2U, 12U, 22U, 25U}) {
    const std::string text =
        "Wing\n" + rows_of(points, 0, row) + "0.5 0.0l2\n" + rows_of(points, row);
    EXPECT_THAT(
        [&] { return read_table(text); },
        testing::ThrowsMessage<Error>(testing::HasSubstr("line " + std::to_string(row + 2))));
  }
}

TEST(AirfoilTable, ASpoiltFirstRowAndANegativeInBracketsAreNotPassedOver) {
  const Ring points = wing(0.12, 0, 0, 12).shore;
  EXPECT_THROW(read_table("Wing\nNaN 0.0\n" + rows_of(points, 1)), Error);
  EXPECT_THROW(read_table(rows_of(points, 0, 18) + "0.5 (0.053)\n" + rows_of(points, 19)), Error);
}

TEST(AirfoilTable, OtherShapesAreNoAirfoils) {
  Ring ellipse = circle({}, 1, 40).shore;
  EXPECT_FALSE(read_table("Circle\n" + rows_of(ellipse)).outline.is_airfoil);
  for (Point& point : ellipse) {
    point.y /= 5;
  }
  EXPECT_FALSE(read_table(rows_of(ellipse)).outline.is_airfoil);
  Ring lake = wing().shore;
  for (Point& point : lake) {
    point += {-103, 20};
  }
  EXPECT_FALSE(read_table("Lake\n" + rows_of(lake)).outline.is_airfoil);
}

TEST(Naca, ASectionHasTheThicknessAndCamberOfItsName) {
  struct Section {
    const char* name;
    double thickness, camber, place;
  };
  // The five-digit cambers are those of NACA Report 537.
  for (const Section section :
       {Section{"naca:2412", 0.12, 0.02, 0.4}, Section{"NACA:6309", 0.09, 0.06, 0.3},
        Section{"naca:23015", 0.15, 0.0184, 0.15}, Section{"naca:23112", 0.12, 0.021, 0.15}}) {
    const Ring points = read_outline(section.name).outline.shore;
    double thickness = 0;
    Point top;
    for (std::size_t k = 0; k < points.size(); ++k) {
      const Point opposite = points[points.size() - 1 - k];
      thickness = std::max(thickness, distance(points[k], opposite));
      top = std::ranges::max(top, mix(points[k], opposite, 0.5), {}, &Point::y);
    }
    EXPECT_NEAR(thickness, section.thickness, 1e-4) << section.name;
    EXPECT_NEAR(top.y, section.camber, 3e-4) << section.name;
    EXPECT_NEAR(top.x, section.place, 0.006) << section.name;
  }
  for (const char* name :
       {"naca:", "naca:241", "naca:24x2", "naca:2400", "naca:2012", "naca:63412"}) {
    EXPECT_THAT([&] { return read_outline(name); },
                testing::ThrowsMessage<Error>(testing::HasSubstr("NACA section")));
  }
}

TEST(AirfoilPipeline, AutoGoesRoundAnAirfoilAndFollowsItsOptions) {
  Project project{.outline = wing(0.03, 0.03, -0.001)};
  project.layout.kind = Layout::automatic;
  Pipeline pipeline(project);
  for (const double height : {1e-5, 3e-5}) {
    project.airfoil.first_cell = height;
    pipeline.set_project(project);
    pipeline.run();
    const Mesh& mesh = *pipeline.optimized();
    const std::size_t nose = mesh.grid.ni / 2;
    EXPECT_EQ(mesh.layout, Layout::c_grid);
    EXPECT_EQ(mesh.verdict, Verdict::good);
    EXPECT_NEAR(distance(mesh.grid.at(nose, 0), mesh.grid.at(nose, 1)), height, 0.03 * height);
  }
}

TEST(AirfoilPipeline, ASavedGridComesBackWithItsCutAndItsNames) {
  Pipeline pipeline({.outline = wing(), .grid = {.ni = 65, .nj = 33}, .layout = {Layout::airfoil}});
  pipeline.run();
  ScratchFolder folder;
  const std::filesystem::path path = folder.write("wing.trama", "");
  save_project(pipeline, path);
  const auto saved = open_file(path).pipeline.optimized();
  ASSERT_NE(saved, nullptr);
  EXPECT_EQ(saved->grid, pipeline.optimized()->grid);
  EXPECT_EQ(saved->joints, pipeline.optimized()->joints);
  EXPECT_EQ(saved->boundaries, pipeline.optimized()->boundaries);
}

TEST(AirfoilPipeline, AnOffsetMovesTheWall) {
  Pipeline pipeline({.outline = wing(), .spline = {.offset = 0.01}, .layout = {Layout::o_grid}});
  pipeline.run();
  EXPECT_NEAR(farthest_from(wing().shore, wall_of(*pipeline.optimized())), 0.01, 0.0005);
}

TEST(AirfoilPipeline, ASingleBlockInsideAnAirfoilGetsAHint) {
  Pipeline pipeline = open_file("naca:0012").pipeline;
  pipeline.run();
  EXPECT_THAT(warnings_of(*pipeline.optimized()), testing::HasSubstr("(--layout airfoil)"));
}

}  // namespace
}  // namespace trama::bodies

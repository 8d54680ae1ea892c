#include <algorithm>
#include <set>

#include "bed/beds.h"
#include "io/raster/underlay.h"
#include "io/water/clip.h"

namespace trama {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Waters : public testing::Test {
 protected:
  OutlineFile read(std::string_view name, const std::string& text, const ReadOptions& options) {
    return read_outline(folder.write(name, text), options);
  }
  static double area(const Outline& outline) {
    return water_area({outline.shore, outline.islands});
  }
  static std::set<std::string> cuts(const Outline& outline) {
    std::set<std::string> names;
    for (const OpenEdge& edge : outline.open_edges) {
      names.insert(edge.name);
    }
    return names;
  }

  ScratchFolder folder;
};

TEST_F(Waters, LandLeavesTheRestOfTheBoxWithItsCutEdgesNamed) {
  const Outline water =
      read("a.wkt",
           "MULTIPOLYGON (((-9 -9,19 -9,19 2,-9 2)),((4 4,6 4,6 5,4 5)),((50 0,51 0,51 1)))",
           {.box = BoxEdges{0, 0, 10, 8}, .land = true})
          .outline;
  EXPECT_DOUBLE_EQ(area(water), 58);
  EXPECT_EQ(water.islands.size(), 1);
  EXPECT_THAT(cuts(water), ElementsAre("east", "north", "west"));
}

TEST_F(Waters, OfTwoArmsTheLargerIsTakenUnlessAPointNamesTheOther) {
  const std::string fork = "POLYGON ((0 0,9 0,9 9,6 9,6 2,2 2,2 9,0 9,0 0))";
  const OutlineFile larger = read("a.wkt", fork, {.box = BoxEdges{-1, 4, 10, 10}});
  EXPECT_DOUBLE_EQ(area(larger.outline), 15);
  EXPECT_THAT(texts_of(larger.warnings), HasSubstr("--at picks another"));
  EXPECT_THAT(cuts(larger.outline), ElementsAre("south"));
  EXPECT_DOUBLE_EQ(
      area(read("a.wkt", fork, {.box = BoxEdges{-1, 4, 10, 10}, .at = Point{1, 5}}).outline), 10);
  EXPECT_THAT(refusal_of([&] {
                read("a.wkt", fork, {.at = Point{4, 5}});
              }),
              HasSubstr("no water at 4,5"));
  EXPECT_THAT(refusal_of([&] {
                read("a.wkt", fork, {.box = BoxEdges{20, 0, 30, 9}});
              }),
              HasSubstr("no water in"));
  EXPECT_THROW(read("a.wkt", fork, {.box = BoxEdges{9, 0, 0, 9}}), UsageError);
  EXPECT_THROW(read("a.wkt", fork, {.land = true}), UsageError);
}

TEST_F(Waters, AnOpenCoastlineDividesTheBox) {
  const std::string coast = "MULTILINESTRING ((-5 2,5 2,15 2),(4 4,6 4,6 5,4 5,4 4))";
  ReadOptions options{.box = BoxEdges{0, 0, 10, 8}, .land = true};
  EXPECT_THAT(refusal_of([&] { read("a.wkt", coast, options); }), HasSubstr("--at"));
  options.at = {1, 7};
  EXPECT_DOUBLE_EQ(area(read("a.wkt", coast, options).outline), 58);
  options.at = {1, 1};
  EXPECT_DOUBLE_EQ(area(read("a.wkt", coast, options).outline), 20);
}

TEST_F(Waters, ABoxAcrossThe180thMeridianHasParallelsAndMeridiansForEdges) {
  const Outline water =
      read("a.wkt",
           "MULTIPOLYGON (((179 60,180 60,180 61,179 61)),((-180 60,-179 60,-179 61,-180 61)))",
           {.crs = "EPSG:4326", .box = BoxEdges{170, 55, -170, 65}, .land = true})
          .outline;
  EXPECT_EQ(water.islands.size(), 1);
  const double degree = M_PI / 180;
  const auto zone = [&](double width, double south, double north) {
    return width * degree * (std::sin(north * degree) - std::sin(south * degree)) * 6.389e6 *
           6.389e6;
  };
  EXPECT_NEAR(area(water) / (zone(20, 55, 65) - zone(2, 60, 61)), 1, 5e-3);
  const auto south = std::ranges::find(water.open_edges, "south", &OpenEdge::name);
  ASSERT_NE(south, water.open_edges.end());
  for (std::size_t k = 1; k < south->line.size(); ++k) {
    Point middle = mix(south->line[k - 1], south->line[k], 0.5);
    from_plane(water.frame, {&middle, 1});
    EXPECT_NEAR(middle.y, 55, 1e-4);
  }
  const Outline half = clipped(water, {-180, 50, -160, 70});
  EXPECT_NEAR(area(half) / area(water), 0.5, 1e-4);
  EXPECT_TRUE(half.islands.empty());
}

TEST_F(Waters, ARastersShoreIsItsContourAtTheLevel) {
  const std::string bowl =
      ascii_grid({-15, -15}, 0.25, 120, 120, [](Point point) { return dot(point, point) - 100; });
  EXPECT_NEAR(area(read("a.asc", bowl, {}).outline), 100 * M_PI, 0.2);
  const Outline quarter =
      read("a.asc", bowl, {.box = BoxEdges{0, 0, 14, 14}, .level = -36}).outline;
  EXPECT_NEAR(area(quarter), 16 * M_PI, 0.05);
  EXPECT_THAT(cuts(quarter), ElementsAre("south", "west"));
  const Outline flooded = read("a.asc", bowl, {.level = 999}).outline;
  EXPECT_DOUBLE_EQ(area(flooded), 900);
  EXPECT_EQ(cuts(flooded).size(), 4);
  EXPECT_THAT(refusal_of([&] { read("a.asc", bowl, {.level = -200}); }), HasSubstr("--level"));
  EXPECT_EQ(read("rows.asc", "0 0\n4 0\n4 3\n", {}).outline.shore.size(), 3);
}

TEST_F(Waters, NoDataIsLandUnlessTheLandHasHeights) {
  const auto basin = [](double land) {
    return ascii_grid({-10, -10}, 1, 20, 20, [=](Point point) {
      const double out = std::max(std::abs(point.x), std::abs(point.y));
      return out < 2 ? std::nan("") : out < 8 ? -5 : land;
    });
  };
  const Outline surveyed = read("a.asc", basin(std::nan("")), {}).outline;
  EXPECT_EQ(surveyed.islands.size(), 1);
  EXPECT_NEAR(area(surveyed), 16 * 16 - 4 * 4, 1e-3);
  EXPECT_TRUE(read("a.asc", basin(5), {}).outline.islands.empty());
}

TEST_F(Waters, ACommentMayNameATablesCoordinateSystem) {
  EXPECT_EQ(read("a.txt", "# A lake\n# CRS: EPSG:32613\n0 0\n4 0\n4 3\n", {}).outline.frame.crs,
            "EPSG:32613");
  EXPECT_EQ(read("a.txt", "# CRS: unknown\n0 0\n4 0\n4 3\n", {}).outline.frame.crs, "");
}

TEST_F(Waters, AnUnderlayLiesWhereItsRasterDoes) {
  folder.write("a.asc", ascii_grid({10, 40}, 0.05, 40, 40,
                                   [](Point point) { return 900 * (point.y - 41); }));
  run_gdal(folder, "gdal_translate -a_srs EPSG:4326 a.asc a.tif");
  const RasterPlace place = place_of_raster(folder / "a.tif", {});
  EXPECT_NEAR(place.high.y - place.low.y, 2 * 111'050, 1'000);
  const Underlay picture =
      read_underlay(folder / "a.tif", place.frame, 2 * place.low, 2 * place.high, 40, 40);
  const auto pixel = [&](std::size_t column, std::size_t row) {
    return &picture.rgba.at(4 * (40 * row + column));
  };
  EXPECT_EQ(pixel(8, 20)[3], 0);
  EXPECT_EQ(pixel(11, 20)[3], 255);
  EXPECT_GT(pixel(20, 15)[0], pixel(20, 15)[2]);
  EXPECT_LT(pixel(20, 25)[0], pixel(20, 25)[2]);
  run_gdal(folder,
           "gdal_translate -ot Byte -a_nodata none -b 1 -b 1 -b 1 -scale_1 -900 900 7 7 "
           "-scale_2 -900 900 80 80 -scale_3 -900 900 200 200 a.tif a.png");
  EXPECT_THAT(read_underlay(folder / "a.png", place.frame, {0, 0}, {9, 9}, 1, 1).rgba,
              ElementsAre(7, 80, 200, 255));
}

}  // namespace
}  // namespace trama

#include <random>

#include "grid/topology.h"
#include "io/write/grids.h"

namespace trama {
namespace {

std::vector<Format> formats_written_and_read() {
  std::vector<Format> both = formats(Use::read_grid);
  std::erase_if(both, [](const Format& format) { return format.name == "p3dbin"; });
  return both;
}

class ReadGrid : public testing::Test {
 protected:
  GridFile read(std::string_view name, std::string_view content) {
    return read_grid(folder_.write(name, content));
  }
  auto reading(std::string_view name, const std::string& content) {
    return [=, this] { read(name, content); };
  }
  static std::string only_warning(const GridFile& file) {
    return file.warnings.size() == 1 ? file.warnings[0].text() : "not one warning";
  }

  ScratchFolder folder_;
  const Grid small_{3, 2, {{0, 0}, {1.5, 0}, {3, 0}, {0, 2}, {1.5, 2}, {3, 2}}};
  const std::string x_ = "0 1.5 3 0 1.5 3\n";
  const std::string y_ = "0 0 0 2 2 2\n";
  const std::string zeros_ = "0 0 0 0 0 0\n";
  const std::string grd_rows_ = " ETA= 1 0 1.5 3\n ETA= 2 0 1.5 3\n ETA= 1 0 0 0\n ETA= 2 2 2 2\n";
};

TEST_F(ReadGrid, Plot3dOpensInEveryUsualLayout) {
  const std::string xy = x_ + y_;
  for (const std::string& text : std::vector<std::string>{
           "1\n3 2 1\n" + xy + zeros_, "3 2 1\n" + xy + zeros_, "1\n3 2\n" + xy, "3 2\n" + xy,
           "1\n3 2 1\n" + xy, "3 2\n" + xy + zeros_, "1\n3 2\n" + xy + "6*1",
           "1\n3 2 1\n" + xy + "6*7.5 6*1", "1 3 2 1 " + xy + zeros_, "1\n3\n2\n1\n" + xy + zeros_,
           "\xEF\xBB\xBF# a bay\r\n1\r\n3,2,1\r\n0,.15D1,+3.,0,0.15+001,3\r\n3*0.0, 3*2d0, 6*0\r\n",
           "3 2\n0 1,5 3 0 1,5 3\n" + y_, "1\n1 3 2\n" + xy + zeros_}) {
    const GridFile file = read("a.P3D", text);
    EXPECT_EQ(file.blocks, std::vector{small_}) << text;
    EXPECT_TRUE(file.warnings.empty()) << text;
  }
}

TEST_F(ReadGrid, Plot3dOpensUnderTheExtensionsThatItSharesWithOtherFormats) {
  EXPECT_EQ(read("a.xyz", "3 2\n" + x_ + y_).blocks[0], small_);
  EXPECT_EQ(read("a.grd", "3 2\n" + x_ + y_).blocks[0], small_);
}

TEST_F(ReadGrid, Plot3dInAnotherPlaneOrOneCellThickOpensWithAWarning) {
  const GridFile upright = read("a.p3d", "3 1 2\n" + x_ + zeros_ + y_);
  EXPECT_EQ(upright.blocks[0], small_);
  EXPECT_THAT(only_warning(upright), testing::HasSubstr("x-z plane"));
  const GridFile thick = read("a.p3d", "3 2 2\n" + x_ + x_ + y_ + y_ + "6*0 6*1");
  EXPECT_EQ(thick.blocks[0], small_);
  EXPECT_THAT(only_warning(thick), testing::HasSubstr("one cell thick"));
  EXPECT_THAT(only_warning(read("a.p3d", "3 2 1\n" + x_ + y_ + "0 0 0 0 0 4")),
              testing::HasSubstr("z varies by 4"));
}

TEST_F(ReadGrid, AClockwiseGridIsTurnedWithItsMask) {
  const GridFile file = read("a.p3d", "2 3\n0 1 0 1 0 1\n2 2 1 1 0 0\n0 1 1 1 1 1");
  EXPECT_EQ(file.blocks[0], (Grid{2, 3, {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 2}}, {0, 1}}));
  EXPECT_THAT(only_warning(file), testing::HasSubstr("a.p3d: the grid runs clockwise"));
}

TEST_F(ReadGrid, BadPlot3dIsRefusedWithItsCause) {
  EXPECT_THAT(reading("a.p3d", ""), refuses("a.p3d: the file is empty"));
  EXPECT_THAT(reading("a.xyz", "X Y Z\n3\n0 0\n1 0\n0 1\n"), refuses("must be meshed first"));
  EXPECT_THAT(reading("a.p3d", "0.5 0.5\n1 2\n"), refuses("not a Plot3D grid"));
  EXPECT_THAT(reading("a.p3d", "1\n3 2 1\n" + x_ + y_ + "0 0"), refuses("take 18 numbers, but 14"));
  EXPECT_THAT(reading("a.p3d", "1\n3 2\n" + x_ + "0 0 O 2 2 2"), refuses("line 4: \"O\" is not"));
  EXPECT_THAT(reading("a.p3d", "1\n3 2\n" + x_ + "0 0 nan 2 2 2"), refuses("\"nan\" is not"));
  EXPECT_THAT(reading("a.p3d", "1\n3 2\n" + x_ + "0 0 1e99 2 2 2"), refuses("node (2, 0)"));
  EXPECT_THAT(reading("a.p3d", "1\n3 3 3\n81*0"), refuses("fill a volume"));
  EXPECT_THAT(reading("a.p3d", "6 1\n" + x_ + y_), refuses("make no cells"));
  EXPECT_THAT(reading("a.p3d", std::string("\4\0\0\0\1\0\0\0", 8)), refuses("binary file"));
}

TEST_F(ReadGrid, AFalseCountIsRefusedBeforeAnythingIsAllocatedForIt) {
  EXPECT_THAT(reading("a.p3d", "1\n2000000000 2000000000 1\n" + x_), refuses("header promises"));
  EXPECT_THAT(reading("a.p3d", "2000000000\n3 2 1\n" + x_), refuses("header promises"));
  EXPECT_THAT(reading("a.p3d", "40000 40000\n3200000000*0"), refuses("a.p3d"));
  EXPECT_THAT(reading("a.p3d", "2000 2000\n8000000*0"), refuses("repeats"));
  EXPECT_THAT(reading("a.grd", "*\n2000 2000\n0 0 0\n" + grd_rows_), refuses("line 4: this row"));
  EXPECT_THAT(reading("a.grd", "*\n3 2000\n0 0 0\n" + grd_rows_), refuses("has 4 rows"));
  EXPECT_THAT(reading("a.grd", "*\n90000 90000\n0 0 0\n" + grd_rows_), refuses("limit"));
  EXPECT_THAT(
      reading("a.vts", R"(<VTKFile><StructuredGrid WholeExtent="0 2000 0 2000 0 0"/></VTKFile>)"),
      refuses("do not fill"));
}

TEST_F(ReadGrid, GrdOpensWithOldAndNewHeaders) {
  const std::string missing = "Missing Value     =   -9.99999000000000024E+02\n";
  for (const std::string& head :
       {"* RGFGRID\n* 12 30\nCoordinate System = Cartesian\n" + missing + "  3  2\n 0 0 0\n",
        "A title of 1998\n" + missing + "3 2 0\n0.0 0.0 0.0\n"}) {
    const GridFile file = read("a.grd", head + grd_rows_);
    EXPECT_EQ(file.blocks[0], small_);
    EXPECT_EQ(file.frame, Frame{});
  }
  const GridFile globe =
      read("a.grd", "*\nCoordinate System = Spherical\n" + missing + "3 2\n0 0 0\n" + grd_rows_);
  EXPECT_EQ(globe.frame.crs, "EPSG:4326");
  EXPECT_NEAR(distance(globe.blocks[0].at(1, 0), globe.blocks[0].at(1, 1)), 2 * 110'575, 20);
}

TEST_F(ReadGrid, GrdTakesZeroForAMissingNodeUnlessItSaysOtherwise) {
  const GridFile file = read("a.grd", "*\n3 2\n0 0 0\n" + grd_rows_);
  EXPECT_THAT(file.blocks[0].masked, testing::ElementsAre(1, 0));
  EXPECT_LT(norm(file.blocks[0].at(0, 0)), 1e-14);
}

TEST_F(ReadGrid, AnEnclosureMasksWhatItLeavesOut) {
  const std::string grd = "*\nMissing Value = -1\n3 2\n0 0 0\n" + grd_rows_;
  folder_.write("a.enc", "1 1 *** begin external enclosure\n3 1\n3 3\n1 3\n1 1 *** end\n");
  EXPECT_THAT(read("a.grd", grd).blocks[0].masked, testing::ElementsAre(0, 1));
  folder_.write("a.enc", "1 1\n3 1\n3 3\n");
  EXPECT_THAT(reading("a.grd", grd), refuses("a.enc: the enclosure does not end"));
  folder_.write("a.enc", "1 1\n30 1\n");
  EXPECT_THAT(reading("a.grd", grd), refuses("a.enc, line 2: this enclosure is larger"));
}

TEST_F(ReadGrid, RandomGridsWithIslandsComeBackAsTheyWereWritten) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 20; ++trial) {
    Grid grid = sheared_grid(5 + random() % 9, 5 + random() % 9);
    std::vector<bool> dry(grid.nodes.size());
    for (std::size_t k = 2 * grid.ni; k < dry.size(); ++k) {
      dry[k] = random() % 8 == 0;
    }
    grid.masked = mask_from_nodes(grid, dry);
    for (const Format& format : formats_written_and_read()) {
      const auto path = folder_ / ("a" + std::string(format.extensions[0]));
      // The grid is sheared, which only Delft3D minds.
      const Warnings warnings = write_grid({&grid, 1}, {}, path);
      ASSERT_EQ(warnings.size(), format.name == "grd" ? 1U : 0U) << format.name;
      for (const Message& warning : warnings) {
        EXPECT_THAT(warning.text(), testing::HasSubstr("assumes an orthogonal grid"));
      }
      const Grid again = read_grid(path).blocks.at(0);
      ASSERT_EQ(again.nodes.size(), grid.nodes.size());
      EXPECT_EQ(again.masked, grid.masked) << format.name;
      for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
        EXPECT_LE(distance(again.nodes[k], grid.nodes[k]), is_wet(grid, k) ? 0 : 1e-6);
      }
    }
  }
}

TEST_F(ReadGrid, ADamagedFileOpensOrIsRefused) {
  std::mt19937 random(11);
  for (const Format& format : formats_written_and_read()) {
    const std::string name = "a" + std::string(format.extensions[0]);
    write_grid(sheared_grid(4, 3), folder_ / name);
    const std::string whole = file_content(folder_ / name);
    int refusals = 0;
    for (int trial = 0; trial < 300; ++trial) {
      std::string damaged = whole;
      damaged[random() % damaged.size()] = "019-*. \n<=\xFF"[random() % 11];
      damaged.erase(random() % damaged.size(), trial % 4 == 0 ? random() % 40 : 0);
      try {
        read(name, damaged).blocks.at(0).validate();
      } catch (const Error& error) {
        EXPECT_EQ(error.cause().place.file.find(folder_ / "a."), 0) << error.what();
        ++refusals;
      }
    }
    EXPECT_GT(refusals, 30) << format.name;
  }
}

}  // namespace
}  // namespace trama

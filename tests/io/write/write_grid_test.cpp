#include <chrono>
#include <random>
#include <thread>

#include "io/formats.h"
#include "io/grid_out/outlines.h"
#include "io/write/grids.h"

namespace trama {
namespace {

using testing::HasSubstr;

TEST(Formats, TheExtensionPicksTheFormatInAnyLetterCase) {
  EXPECT_EQ(require_format(Use::write_grid, "lake.v2.MSH").name, "msh");
  EXPECT_EQ(require_format(Use::write_grid, "lake.msh", "MSH22").name, "msh22");
  EXPECT_EQ(find_format(Use::read_grid, "lake.msh"), nullptr);
}

TEST(Formats, AnUnknownOneListsThoseThatAreKnown) {
  EXPECT_THAT([] { check_grid_output("lake.mesh"); }, refuses<UsageError>(".msh, .msh2, .p3d"));
  EXPECT_THAT([] { check_grid_output("lake"); }, refuses<UsageError>("no extension"));
  EXPECT_THAT([] { check_grid_output("a.msh", {.format = "msh3"}); },
              refuses<UsageError>("msh, msh22"));
}

TEST(Formats, TheManualListsEveryExtension) {
  const std::string manual = file_content(TRAMA_SOURCE_DIR "/docs/formats.md");
  for (const FormatRow& row : format_table()) {
    for (const std::string_view extension : row.extensions) {
      EXPECT_TRUE(manual.find("`" + std::string(extension) + "`") != std::string::npos)
          << extension;
    }
  }
}

TEST(WriteGrid, Plot3dIsTheCountTheSizeAndThenXYAndZ) {
  ScratchFolder folder;
  write_grid({3, 2, {{0, 0}, {0.1, 0}, {2, -1e-20}, {0, 1}, {1, 1}, {2, 1.0 / 3}}},
             folder / "a.p3d");
  EXPECT_EQ(file_content(folder / "a.p3d"),
            "1\n3 2 1\n0 0.1 2 0 1\n2\n0 0 -1e-20 1 1\n0.3333333333333333\n0 0 0 0 0 0\n");
}

TEST(WriteGrid, Plot3dInTwoDimensionsHasNoThirdSizeAndNoZ) {
  ScratchFolder folder;
  write_grid({2, 2, {{0, 0}, {3, 0}, {0, 1}, {3, 1}}}, folder / "a.p2dfmt");
  EXPECT_EQ(file_content(folder / "a.p2dfmt"), "1\n2 2\n0 3 0 3\n0 0 1 1\n");
}

TEST(WriteGrid, TheBytesDependNeitherOnThreadsNorOnTheTime) {
  Grid grid = sheared_grid(150, 120);  // More than one batch of rows.
  grid.masked.resize(grid.cell_count());
  grid.masked[1000] = 1;
  const auto written = [&](int threads) {
    ScratchFolder folder;
    set_thread_count(threads);
    for (const Format& format : formats(Use::write_grid)) {
      // HDF5 stamps the time on everything in a file.
      if (format.name != "cgns-hdf5") {
        write_grid({&grid, 1}, {}, folder / format.name, {.format = std::string(format.name)});
      }
    }
    return snapshot(folder);
  };
  const auto first = written(1);
  std::this_thread::sleep_for(std::chrono::seconds(1));
  for (const auto& [name, content] : written(0)) {
    EXPECT_TRUE(first.at(name) == content) << name;
  }
}

TEST(WriteGrid, ProgressRisesToItsEnd) {
  ScratchFolder folder;
  const Grid grid = sheared_grid(70, 60);
  for (const Format& format : formats(Use::write_grid)) {
    std::vector<double> reports;
    write_grid({&grid, 1}, {}, folder / "grid", {.format = std::string(format.name)},
               {[&](double done) { reports.push_back(done); }});
    ASSERT_FALSE(reports.empty()) << format.name;
    EXPECT_TRUE(std::ranges::is_sorted(reports)) << format.name;
    EXPECT_EQ(reports.back(), 1) << format.name;
  }
}

TEST(WriteGrid, RefusesANameThatTheFormatCannotHold) {
  const auto naming = [](const char* path, const std::string& name) {
    return [=] { check_grid_output(path, {.side_names = {"a", "b", name, "d"}}); };
  };
  EXPECT_THAT(naming("a.p3d", " "), refuses<UsageError>("empty"));
  for (const char* name : {"in\nlet", "r\xEDo", "\xC0\x80", "\xED\xA0\x80", "a\xC3", "\x7F"}) {
    EXPECT_THAT(naming("a.svg", name), refuses<UsageError>("unprintable"));
  }
  EXPECT_THAT(naming("a.msh", "a\"b"), refuses<UsageError>("character \""));
  EXPECT_THAT(naming("a.tec", "a\\"), refuses<UsageError>("character \\"));
  EXPECT_THAT(naming("a.cgns", "a/b"), refuses<UsageError>("character /"));
  EXPECT_THAT(naming("a.cgns", std::string(33, 'a')), refuses<UsageError>("32 bytes"));
  for (const char* path : {"a.su2", "a.inp", "a.foam"}) {
    for (const char* name : {"open sea", "a;b", "#include", "1st", "río"}) {
      EXPECT_THAT(naming(path, name), refuses<UsageError>("start it with a letter"));
    }
    EXPECT_NO_THROW(naming(path, "Open_sea-2")());
  }
  EXPECT_NO_THROW(naming("a.msh", "río 河 🌊")());
}

TEST(WriteGrid, RefusesWhatIsNoGridOrDoesNotFitTheFormat) {
  ScratchFolder folder;
  std::vector<Grid> blocks(2, sheared_grid(2, 2));
  EXPECT_THAT([&] { write_grid(blocks, {}, folder / "a.vts"); }, refuses("holds one block"));
  EXPECT_THAT([&] { write_grid({}, {}, folder / "a.vts"); }, refuses("no grid"));
  EXPECT_THAT([&] { write_grid(blocks[0], folder / "a.nc"); }, refuses("at least 3 nodes"));
  blocks[0].masked = {1};
  EXPECT_THAT([&] { write_grid(blocks[0], folder / "case/a.foam"); }, refuses("on an island"));
  blocks[1].nodes[2].y = HUGE_VAL;
  EXPECT_THAT([&] { write_grid(blocks, {}, folder / "a.msh"); }, refuses("(0, 1)"));
  EXPECT_THAT(snapshot(folder), testing::IsEmpty());
}

TEST(WriteGrid, WarnsOfMaskedCellsThatBlankedNodesCannotShow) {
  ScratchFolder folder;
  Grid grid = sheared_grid(5, 5);
  grid.masked.resize(16);
  grid.masked[1 * 4 + 2] = 1;
  EXPECT_THAT(write_grid({&grid, 1}, {}, folder / "a.p3d").at(0).text(), HasSubstr("1 masked"));
  EXPECT_THAT(write_grid({&grid, 1}, {}, folder / "a.vts"), testing::IsEmpty());
}

TEST(WriteGrid, LongitudesRunOnThroughThe180thMeridianInALargeGrid) {
  ScratchFolder folder;
  // Its rows run north and follow each other eastwards, so later ones start beyond the meridian.
  Grid grid{.ni = 300, .nj = 300};
  for (std::size_t k = 0; k < grid.ni * grid.nj; ++k) {
    const std::size_t j = k / grid.ni;
    grid.nodes.push_back({800'000 + 400.0 * static_cast<double>(j),
                          1'000'000 - 100.0 * static_cast<double>(k % grid.ni)});
  }
  write_grid({&grid, 1}, {"EPSG:32660"}, folder / "a.p3d", {.crs = "EPSG:4326"});
  const std::vector<Point> nodes = read_grid(folder / "a.p3d").blocks[0].nodes;
  const auto [west, east] = std::ranges::minmax(nodes, {}, &Point::x);
  EXPECT_NEAR(west.x, 179.73, 0.01);
  EXPECT_NEAR(east.x, 180.81, 0.01);
}

TEST(Outlines, EncloseExactlyTheSquaresThatAreInside) {
  std::mt19937 random(5);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<bool> inside(7 * 5);
    std::generate(inside.begin(), inside.end(), [&] { return random() % 3 != 0; });
    // Each upward step adds a turn round all the squares to its left.
    std::vector<int> turns(inside.size());
    for (const auto& path :
         trace_outlines(7, 5, [&](auto i, auto j) { return inside[j * 7 + i]; })) {
      EXPECT_EQ(std::ranges::count(path, path[0]), 1);
      for (std::size_t k = 0; k < path.size(); ++k) {
        const CellIndex from = path[k];
        const CellIndex to = path[(k + 1) % path.size()];
        for (std::size_t i = 0; i < from.i && from.j != to.j; ++i) {
          turns[std::min(from.j, to.j) * 7 + i] += to.j > from.j ? 1 : -1;
        }
      }
    }
    EXPECT_EQ(turns, std::vector<int>(inside.begin(), inside.end()));
  }
}

}  // namespace
}  // namespace trama

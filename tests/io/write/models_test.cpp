// The text files of the water models, read by those models' rules.

#include <iterator>
#include <set>
#include <sstream>

#include "io/write/grids.h"
#include "io/write/meshes.h"

namespace trama {
namespace {

using testing::HasSubstr;
using Place2 = std::pair<int, int>;

std::vector<double> numbers_in(const std::filesystem::path& path) {
  std::istringstream text(std::filesystem::exists(path) ? file_content(path) : "");
  return {std::istream_iterator<double>(text), {}};
}

std::string all_said(const Warnings& warnings) {
  std::string said;
  for (const Message& warning : warnings) {
    said.append(warning.text()).append("\n");
  }
  return said;
}

// From (M, N) at `at` to the next, which is left out.
std::vector<Place2> points_between(const std::vector<double>& numbers, std::size_t at) {
  const auto whole = [&](std::size_t k) { return static_cast<int>(numbers[at + k]); };
  const int steps = std::max(std::abs(whole(2) - whole(0)), std::abs(whole(3) - whole(1)));
  std::vector<Place2> points;
  points.reserve(static_cast<std::size_t>(steps));
  for (int k = 0; k < steps; ++k) {
    points.emplace_back(whole(0) + k * (whole(2) - whole(0)) / steps,
                        whole(1) + k * (whole(3) - whole(1)) / steps);
  }
  return points;
}

/// The mask that Delft3D-FLOW takes from the enclosure and the dry points.
std::vector<std::uint8_t> flow_mask(const ScratchFolder& folder, const Grid& grid) {
  const std::vector<double> polygons = numbers_in(folder / "a.enc");
  std::set<Place2> land;
  std::multiset<Place2> crossings;
  for (std::size_t start = 0, at = 0; at < polygons.size(); at += 2) {
    if (at > start && polygons[at] == polygons[start] && polygons[at + 1] == polygons[start + 1]) {
      start = at + 2;
      continue;
    }
    const auto rise = polygons[at + 3] - polygons[at + 1];
    for (const auto& [m, n] : points_between(polygons, at)) {
      EXPECT_TRUE(land.emplace(m, n).second) << "polygons share " << m << ", " << n;
      if (rise != 0) {
        crossings.emplace(rise > 0 ? n : n - 1, m);
      }
    }
  }
  const std::vector<double> dry = numbers_in(folder / "a.dry");
  for (std::size_t at = 0; at < dry.size(); at += 4) {
    std::ranges::copy(points_between(dry, at), std::inserter(land, land.end()));
    land.emplace(dry[at + 2], dry[at + 3]);
  }
  std::vector<std::uint8_t> mask;
  for (int n = 2; n <= static_cast<int>(grid.nj); ++n) {
    for (int m = 2; m <= static_cast<int>(grid.ni); ++m) {
      const auto count =
          std::distance(crossings.lower_bound({n, 0}), crossings.lower_bound({n, m}));
      mask.push_back(land.contains({m, n}) || count % 2 == 0 ? 1 : 0);
    }
  }
  return mask;
}

Mesh sloping_harbour() {
  Mesh mesh = drawn_lattice({"...###", "....##", ".....#", "......"});
  open_shore(mesh, "sea", [](CellEdge at) { return at.edge == 3; });
  open_shore(mesh, "río de nombre muy largo",
             [](CellEdge at) { return at.cell.i > 2 && at.edge != 0; });
  Field depth{"depth", Field::Location::nodes};
  for (const Point node : mesh.grid.nodes) {
    depth.values.push_back(1 + node.x + 10 * node.y);
  }
  mesh.fields = {depth};
  return mesh;
}

TEST(Delft3d, TheEnclosureAndTheDryPointsLeaveExactlyTheWetCells) {
  ScratchFolder folder;
  std::mt19937 random(2);
  for (int trial = 0; trial < 100; ++trial) {
    const Mesh mesh = random_lattice(random, 12, 9);
    EXPECT_THAT(write_meshes({&mesh, 1}, {}, folder / "a.grd"), testing::IsEmpty());
    ASSERT_EQ(flow_mask(folder, mesh.grid), mesh.grid.masked) << trial;
    EXPECT_THAT(file_content(folder / "a.grd"), testing::Not(HasSubstr("E+09")));
  }
}

TEST(Delft3d, DepthsLieAtTheNodesAndBoundariesOnTheEnclosure) {
  ScratchFolder folder;
  const Mesh mesh = sloping_harbour();
  write_meshes({&mesh, 1}, {}, folder / "a.grd");
  const std::vector<double> depths = numbers_in(folder / "a.dep");
  ASSERT_EQ(depths.size(), 8 * 6);
  EXPECT_THAT(std::vector(depths.begin() + 24, depths.begin() + 32),
              testing::ElementsAre(31, 32, 33, 34, 35, -999, -999, -999));
  EXPECT_THAT(std::vector(depths.begin() + 40, depths.end()), testing::Each(-999));
  EXPECT_EQ(file_content(folder / "a.bnd"),
            "sea                  Z T     1     5     1     2  0.0000000e+000\n"
            "río de nombre muy l Z T     8     2     5     5  0.0000000e+000\n");
}

TEST(Delft3d, AnEarlierGridsFilesGoWithItButTheUsersStay) {
  ScratchFolder folder;
  Mesh mesh = sloping_harbour();
  write_meshes({&mesh, 1}, {}, folder / "a.grd");
  folder.write("a.dry", "mine");
  mesh = drawn_lattice({"..", ".."});
  EXPECT_THAT(all_said(write_meshes({&mesh, 1}, {}, folder / "a.grd")),
              HasSubstr("a.dry was there before"));
  EXPECT_THAT(snapshot(folder), testing::ElementsAre(testing::Pair("a.dry", "mine"),
                                                     testing::Key("a.enc"), testing::Key("a.grd")));
}

TEST(Delft3d, NoLineBreakOfASystemsTextReachesTheHeader) {
  ScratchFolder folder;
  const Mesh mesh = drawn_lattice({"."});
  write_meshes({&mesh, 1}, {"LOCAL_CS[\"site\",\r\nUNIT[\"metre\",1]]"}, folder / "a.grd");
  EXPECT_THAT(file_content(folder / "a.grd"), HasSubstr("\"site\",  UNIT"));
}

TEST(Schism, ALakeHasTwoShoresAndAnIslandDoesNotRepeatItsFirstNode) {
  ScratchFolder folder;
  const Mesh mesh = drawn_lattice({"...", ".#.", "..."});
  EXPECT_THAT(all_said(write_meshes({&mesh, 1}, {}, folder / "a.gr3")), HasSubstr("no bed"));
  EXPECT_THAT(file_content(folder / "a.gr3"),
              testing::EndsWith("8 4 11 12 16 15\n0 = Number of open boundaries\n"
                                "0 = Total number of open boundary nodes\n"
                                "3 = Number of land boundaries\n"
                                "18 = Total number of land boundary nodes\n"
                                "7 0 = Number of nodes for land boundary 1 (shore)\n"
                                "1\n2\n3\n4\n8\n12\n16\n"
                                "7 0 = Number of nodes for land boundary 2 (shore)\n"
                                "16\n15\n14\n13\n9\n5\n1\n"
                                "4 1 = Number of nodes for island boundary 3 (islands)\n"
                                "10\n11\n7\n6\n"));
}

TEST(Schism, CellsThatTouchOnlyByACornerShareNoNode) {
  ScratchFolder folder;
  const Mesh mesh = drawn_lattice({"#.", ".#"});
  write_meshes({&mesh, 1}, {}, folder / "a.gr3");
  EXPECT_THAT(file_content(folder / "a.gr3"), HasSubstr("\n8 1 1 10\n1 4 1 2 4 3\n2 4 8 5 7 6\n"));
}

TEST(Swan, AGridWithDryCellsGivesTheCentresOfItsWetOnes) {
  ScratchFolder folder;
  const Mesh mesh = sloping_harbour();
  EXPECT_THAT(write_meshes({&mesh, 1}, {}, folder / "a.swn"), testing::IsEmpty());
  EXPECT_THAT(file_content(folder / "a.swn"),
              testing::AllOf(HasSubstr("CGRID CURVILINEAR 5 3 EXCEPTION -99999744. -99999744."),
                             HasSubstr("'a.coo' 4 0 1 FREE"), HasSubstr("'a.bot' 4 0 FREE")));
  EXPECT_THAT(file_content(folder / "a.coo"),
              HasSubstr("\n0.5 1.5 2.5 -99999744\n-99999744 -99999744\ny-coordinates\n0.5 0.5 "));
  const std::vector<double> depths = numbers_in(folder / "a.bot");
  ASSERT_EQ(depths.size(), 6 * 4);
  EXPECT_EQ(depths[2 * 6 + 3], 29.5);
  EXPECT_EQ(static_cast<double>(static_cast<float>(depths.back())), -99'999'744);
}

TEST(Swan, LandOneCellWideStaysLand) {
  ScratchFolder folder;
  const Mesh mesh = drawn_lattice({".#.", "..."});
  write_meshes({&mesh, 1}, {}, folder / "a.swn");
  EXPECT_THAT(numbers_in(folder / "a.bot"), testing::ElementsAre(10, 10, 10, 10, -99'999'744, 10));
}

TEST(Swan, AWholeBlockGivesItsNodes) {
  ScratchFolder folder;
  const Mesh mesh = drawn_lattice({"..", ".."});
  write_meshes({&mesh, 1}, {}, folder / "a.swn");
  EXPECT_THAT(file_content(folder / "a.swn"), HasSubstr("CGRID CURVILINEAR 2 2 "));
  EXPECT_THAT(file_content(folder / "a.coo"), HasSubstr("x-coordinates\n0 1 2\n"));
}

TEST(Cautions, ASkewedGridIsNamedWithItsFigureWhereTheModelAssumesRightAngles) {
  ScratchFolder folder;
  const Grid grid = sheared_grid(4, 4);  // (1, 0.1) and (0.2, 1) have the cosine 0.2927.
  for (const char* format : {"grd", "roms", "ugrid"}) {
    EXPECT_THAT(all_said(write_grid({&grid, 1}, {}, folder / "a", {.format = format})),
                testing::ContainsRegex("orthogonal grid, but in 9 of 9 .* reaches 0.293 "));
  }
  EXPECT_THAT(write_grid({&grid, 1}, {}, folder / "a.msh"), testing::IsEmpty());
}

TEST(Cautions, UnitsThatASolverWouldMistakeAreNamedWithARemedy) {
  ScratchFolder folder;
  const Mesh mesh = drawn_lattice({"..", ".."});
  const auto said = [&](const char* name, const char* crs, const char* output = "") {
    return all_said(write_meshes({&mesh, 1}, {crs}, folder / name, {.crs = output}));
  };
  EXPECT_THAT(said("a.su2", "EPSG:4326"), HasSubstr("(--output-crs EPSG:32631)"));
  EXPECT_EQ(said("a.su2", "EPSG:4326", "EPSG:32631"), "");
  EXPECT_EQ(said("a.grd", "EPSG:4326"), "");
  EXPECT_THAT(said("a.grd", "EPSG:2272"), HasSubstr("is 0.3048"));
  EXPECT_THAT(said("a_net.nc", "EPSG:4326"), HasSubstr("(--format ugrid)"));
}

}  // namespace
}  // namespace trama

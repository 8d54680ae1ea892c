#include <set>

#include "io/geo/frame.h"
#include "io/grid_out/roms_cells.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/zones.h"
#include "io/write/grids.h"
#include "io/write/meshes.h"

namespace trama {
namespace {

using testing::HasSubstr;

/// What a writer would be given for `meshes`.
struct TrialExport {
  explicit TrialExport(std::vector<Mesh> given, bool whole_blocks = false)
      : meshes(std::move(given)),
        rim(meshes, ExportOptions().side_names),
        job{meshes, rim, frame, {}, ExportOptions().side_names, whole_blocks, {}, {}, warnings} {}

  std::vector<Mesh> meshes;
  Rim rim;
  Frame frame;
  Warnings warnings;
  GridExport job;
};

std::vector<std::size_t> block_nodes(const Zone& zone, NodeRun run) {
  std::vector<std::size_t> nodes = run_nodes({.ni = zone.box.ni}, run);
  for (std::size_t& node : nodes) {
    node = zone.node(node);
  }
  return nodes;
}

TEST(Joints, ACutSharesItsNodesThoughItsBanksDifferAndIsNoBoundary) {
  const Mesh ring = ring_around_cylinder();
  ASSERT_NE(ring.grid.at(0, 1), ring.grid.at(8, 1));
  const Unstructured mesh = unstructured(TrialExport({ring}).job);
  EXPECT_EQ(mesh.nodes.size(), 8 * 3);
  EXPECT_EQ(mesh.inner_edges({}).size(), 8 * 2 + 8);
  ASSERT_EQ(mesh.patches.size(), 2);
  EXPECT_EQ(mesh.patches[0].name, "wall");
  EXPECT_EQ(mesh.edge_count(), 2 * 8);
}

TEST(Joints, BanksThatCoincideStayApartWithoutOne) {
  Mesh ring = ring_around_cylinder();
  ring.joints.clear();
  for (std::size_t j = 0; j < 3; ++j) {
    ring.grid.at(8, j) = ring.grid.at(0, j);
  }
  const Unstructured mesh = unstructured(TrialExport({ring}).job);
  EXPECT_EQ(mesh.nodes.size(), 9 * 3);
  EXPECT_EQ(mesh.patches.size(), 4);
}

TEST(Joints, TheMapOfACGridHasTheWakeOfNasasOwn) {
  ScratchFolder folder;
  const Mesh mesh{.grid = sheared_grid(113, 33),
                  .joints = {{{{0, 0}, {24, 0}}, {{112, 0}, {88, 0}}}}};
  write_meshes({&mesh, 1}, {}, folder / "wing.p2d",
               {.side_names = {"wall", "farfield", "farfield", "farfield"}});
  const std::string map = file_content(folder / "wing.nmf");
  EXPECT_THAT(map, HasSubstr("\n1 2 113 33\n"));
  EXPECT_THAT(map, HasSubstr("'viscous_solid'  1 1 1 2 25 89\n"));
  EXPECT_THAT(map, HasSubstr("'farfield_riem'  1 6 1 33 1 2\n"));
  EXPECT_THAT(map, testing::EndsWith("\n'one-to-one'  1 1 1 2 1 25  1 1 1 2 113 89  false\n"));

  write_grid(mesh.grid, folder / "wing.p2d");
  EXPECT_FALSE(std::filesystem::exists(folder / "wing.nmf"));
}

TEST(Joints, ACutThatReachesItsTipHasTwoHalves) {
  const Mesh mesh{.grid = sheared_grid(7, 3), .joints = {{{{0, 0}, {3, 0}}, {{6, 0}, {3, 0}}}}};
  const std::vector<Zone::Link> links = zones(TrialExport({mesh}).job)[0].links;
  ASSERT_EQ(links.size(), 2);
  EXPECT_EQ(links[1].run.nodes, (NodeRun{{3, 0}, {6, 0}}));
  EXPECT_EQ(links[1].nodes, (NodeRun{{3, 0}, {0, 0}}));
}

TEST(Joints, OneThatLeavesItsOtherBlockIsRefused) {
  ScratchFolder folder;
  std::vector<Mesh> meshes(2, {.grid = sheared_grid(3, 3)});
  for (const Joint& joint :
       {Joint{{{2, 0}, {2, 2}}, {{0, 0}, {0, 2}}, 2}, Joint{{{2, 0}, {2, 2}}, {{0, 1}, {0, 3}}, 1},
        Joint{{{2, 0}, {2, 2}}, {{0, 0}, {0, 1}}, 1}}) {
    meshes[0].joints = {joint};
    EXPECT_THAT([&] { write_meshes(meshes, {}, folder / "a.msh"); }, refuses("does not fit block"));
  }
}

TEST(Blocks, EverySideIsEitherABoundaryOrJoinedToTheSameNodes) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 100; ++trial) {
    const TrialExport lattice({random_lattice(random, 9, 7)}, true);
    const std::vector<Zone> all = zones(lattice.job);
    std::size_t named = 0;
    std::multiset<std::set<std::size_t>> joints;
    std::set<std::set<std::size_t>> firsts;
    for (const Zone& zone : all) {
      std::size_t edges = 0;
      for (const Zone::Patch& patch : zone.patches) {
        edges += block_nodes(zone, patch.run.nodes).size() - 1;
      }
      named += edges;
      for (const Zone::Link& link : zone.links) {
        const std::vector<std::size_t> nodes = block_nodes(zone, link.run.nodes);
        EXPECT_EQ(nodes, block_nodes(all[link.zone], link.nodes));
        edges += nodes.size() - 1;
        joints.emplace(nodes.begin(), nodes.end());
        EXPECT_TRUE(!link.is_first || firsts.emplace(nodes.begin(), nodes.end()).second);
      }
      EXPECT_EQ(edges, 2 * (zone.box.ni + zone.box.nj - 2));
    }
    EXPECT_EQ(named, lattice.rim.edges().size());
    EXPECT_EQ(joints.size(), 2 * firsts.size());
  }
}

TEST(Lattices, EveryFormatTakesOneWhoseDryNodesLieOutsideTheOutputsSystem) {
  ScratchFolder folder;
  Mesh mesh = drawn_lattice({"..###", ".....", ".#..#", "....#"});
  for (Point& node : mesh.grid.nodes) {
    node += Point{500'000, 2'000'000};
  }
  for (const Format& format : formats(Use::write_grid)) {
    EXPECT_NO_THROW(write_meshes({&mesh, 1}, {"EPSG:32614"}, folder / format.name,
                                 {.format = std::string(format.name), .crs = "EPSG:4326"}))
        << format.name;
  }
}

TEST(Roms, ASlantingBoundaryIsCarriedOnToOneSideNoSteeperThanTheBed) {
  Mesh mesh = drawn_lattice({"..####", "....##", "......", "......"});
  open_shore(mesh, "sea",
             [](CellEdge at) { return at.edge == 2 || (at.edge == 1 && at.cell.i < 5); });
  Field depth{"depth"};
  for (std::size_t k = 0; k < mesh.grid.cell_count(); ++k) {
    depth.values.push_back(std::pow(1.5, k % 6 + (23 - k) / 6));
  }
  mesh.fields = {depth};
  const TrialExport trial({mesh});
  const RomsCells cells = roms_cells(trial.job);
  const Grid& grid = cells.grid;
  EXPECT_EQ(grid.masked,
            drawn_lattice({"#......#", "#......#", "#......#", "#......#", "#......#", "########"})
                .grid.masked);
  EXPECT_THAT(cells.sides, testing::ElementsAre("closed", "closed", "sea", "closed"));
  EXPECT_EQ(grid.at(8, 6), (Point{7, 5}));
  for (std::size_t k = 8; k < cells.depths.size(); ++k) {
    for (const std::size_t other : {k - 1, k - 8}) {
      if (grid.masked[k] == 0 && grid.masked[other] == 0) {
        EXPECT_LT(std::abs(std::log(cells.depths[k] / cells.depths[other])), std::log(1.5001));
      }
    }
  }
  ASSERT_EQ(trial.warnings.size(), 1);
  EXPECT_THAT(trial.warnings[0].text(), HasSubstr("6 cells of water were added"));
}

TEST(Roms, ARiverFarWithinTheArrayStaysClosed) {
  Mesh mesh = drawn_lattice({".###", ".###", "...."});
  open_shore(mesh, "river", [](CellEdge at) { return at == CellEdge{{2, 0}, 2}; });
  const TrialExport trial({mesh});
  EXPECT_EQ(std::ranges::count(roms_cells(trial.job).grid.masked, 0), 6);
  EXPECT_THAT(trial.warnings.at(0).text(), HasSubstr("\"river\" cannot reach"));
}

TEST(Lattices, NamesAndFieldsAreChecked) {
  ScratchFolder folder;
  Mesh mesh = drawn_lattice({".#"});
  const auto write = [&] { write_meshes({&mesh, 1}, {}, folder / "a.su2"); };
  mesh.fields = {{"depth", Field::Location::cells, {1, NAN}}};
  EXPECT_NO_THROW(write());
  mesh.fields[0].values = {NAN, 1};
  EXPECT_THAT(write, refuses("not finite"));
  mesh.boundaries[0].name = "SEND_RECEIVE";
  EXPECT_THAT(write, refuses<UsageError>("SU2 keeps the name"));
}

// The way into the plane is PROJ's own.
TEST(Projection, TheWayBackFromThePlaneUndoesProjAnywhereOnEarth) {
  std::mt19937 random(8);
  std::uniform_real_distribution<double> offset(-20, 20);
  for (const Point centre : {Point{0, 0}, {-99, 19}, {179, -60}, {30, 90}, {0, -90}}) {
    const Frame frame = frame_around("EPSG:4326", {&centre, 1});
    std::vector<Point> places(50);
    for (Point& place : places) {
      place = {centre.x + offset(random), std::clamp(centre.y + offset(random), -89.0, 89.0)};
    }
    std::vector<Point> points = places;
    to_plane(frame, points);
    from_plane(frame, points);
    for (std::size_t k = 0; k < places.size(); ++k) {
      EXPECT_LT(distance(points[k], places[k]), 1e-11) << centre.y;
    }
  }
}

}  // namespace
}  // namespace trama

#include <random>

#include "bodies.h"
#include "grid/cuts.h"

namespace trama::bodies {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Airfoil, ASharpTailGetsACGridAndABluntOneAnOGrid) {
  const Mesh sharp = mesh_around(wing(), Layout::airfoil);
  EXPECT_EQ(sharp.layout, Layout::c_grid);
  EXPECT_GT(worst_corner(sharp), 0.95);
  EXPECT_NEAR(static_cast<double>(sharp.grid.cell_count()), 30'000, 3'000);
  EXPECT_EQ(warnings_of(sharp), "");
  EXPECT_EQ(mesh_around(wing(0.12, 0, 0.003), Layout::airfoil).layout, Layout::o_grid);
  EXPECT_EQ(mesh_around(wing(0.12, 0, 0.0001), Layout::airfoil).layout, Layout::c_grid);
}

TEST(Airfoil, TheCutIsAJointAndAllElseIsWallOrFarField) {
  for (const Layout layout : {Layout::c_grid, Layout::o_grid}) {
    const Mesh mesh = mesh_around(wing(0.12, 0.04, 0.002), layout, {.ni = 130, .nj = 50});
    const Grid& grid = mesh.grid;
    mesh.validate();
    ASSERT_EQ(grid.ni, 130);
    ASSERT_EQ(grid.nj, 50);
    ASSERT_EQ(mesh.joints.size(), 1);
    const std::vector<std::size_t> own = run_nodes(grid, mesh.joints[0].own);
    const std::vector<std::size_t> other = run_nodes(grid, mesh.joints[0].other);
    EXPECT_TRUE(std::ranges::equal(
        own, other, [&](std::size_t a, std::size_t b) { return grid.nodes[a] == grid.nodes[b]; }));
    EXPECT_EQ(find_cuts(grid).size(), 1);
    ASSERT_EQ(mesh.boundaries.size(), 2);
    EXPECT_EQ(mesh.boundaries[0].name, "wall");
    EXPECT_EQ(mesh.boundaries[1].name, "farfield");
    EXPECT_EQ(mesh.boundaries[0].edges.size() + mesh.boundaries[1].edges.size(),
              2 * (129 + 49) - 2 * (own.size() - 1));
  }
}

TEST(Airfoil, TheFirstCellIsSquareToTheWallAndAsHighAsAsked) {
  // y+ 1 at a Reynolds number of 6e6, and a height for wall functions.
  for (const auto& [options, height] : {std::pair{AirfoilOptions{.reynolds = 6e6}, 4.457e-6},
                                        std::pair{AirfoilOptions{.first_cell = 1e-4}, 1e-4}}) {
    const Mesh mesh = mesh_around(wing(0.15, 0.05), Layout::airfoil, {}, options);
    for (const CellEdge edge : mesh.boundaries[0].edges) {
      const std::size_t i = edge.cell.i;
      const Point rise = mesh.grid.at(i, 1) - mesh.grid.at(i, 0);
      const Point along = mesh.grid.at(i + 1, 0) - mesh.grid.at(i - 1, 0);
      EXPECT_NEAR(norm(rise), height, 0.02 * height) << i;
      EXPECT_NEAR(turn_between(along, rise) * 180 / std::numbers::pi, 90, 1) << i;
    }
  }
}

TEST(Airfoil, TheFarFieldIsAsFarAsAskedInChords) {
  Outline large = wing();
  for (Point& point : large.shore) {
    point = 200 * point;
  }
  for (const Layout layout : {Layout::c_grid, Layout::o_grid}) {
    const Mesh mesh = mesh_around(large, layout, {}, {.far_field = 30});
    const Ring rim = loop_ring(mesh.grid, mesh.boundaries[1].edges);
    EXPECT_NEAR(norm(std::ranges::min(rim, {}, norm)) / 200, 32, 3);
  }
}

TEST(Airfoil, ASymmetricOneGetsASymmetricGrid) {
  for (const double gap : {0.0, 0.004}) {
    for (const Layout layout : {Layout::c_grid, Layout::o_grid}) {
      const Grid grid = mesh_around(wing(0.12, 0, gap), layout, {.ni = 201, .nj = 41}).grid;
      for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
        const Point image = grid.at(grid.ni - 1 - k % grid.ni, k / grid.ni);
        ASSERT_LT(distance(grid.nodes[k], {image.x, -image.y}), 1e-14) << gap << ", " << k;
      }
    }
  }
}

TEST(Airfoil, ABaseHasNodesOnItsCornersAndAtLeastFourCellsBetween) {
  for (const Layout layout : {Layout::c_grid, Layout::o_grid}) {
    const Ring wall = wall_of(mesh_around(wing(0.12, 0.02, 0.001), layout));
    const std::size_t lower = node_at(wall, {1, -0.0005});
    ASSERT_GE(lower, 2);
    ASSERT_LT(lower, wall.size() / 2);
    EXPECT_EQ(node_at(wall, {1, 0.0005}), wall.size() - lower);
    EXPECT_NEAR(distance(wall[lower], wall[lower + 1]) / distance(wall[lower], wall[lower - 1]), 1,
                0.1);
  }
}

TEST(Airfoil, ABaseKeepsBothCornersHoweverSteeplyTheTailDroops) {
  Outline drooping = wing(0.12, 0, 0.004);
  for (Point& point : drooping.shore) {
    point.y -= 0.15 * std::pow(point.x, 12);
  }
  const Ring wall = wall_of(mesh_around(drooping, Layout::airfoil));
  EXPECT_LT(node_at(wall, {1, -0.148}), wall.size());
  EXPECT_LT(node_at(wall, {1, -0.152}), wall.size());
}

TEST(Airfoil, AThinSparseNoseIsRoundAndAPlatesIsSquare) {
  Outline lens;
  Outline plate;
  lens.is_airfoil = plate.is_airfoil = true;
  for (int k = -10; k <= 10; ++k) {
    const double x = k * k / 100.0;
    lens.shore.push_back({x, -0.02 * k / 10 * (1 - x)});
    plate.shore.push_back({x, k < 0 ? 0.01 : -0.01});
  }
  plate.shore.insert(plate.shore.begin() + 10, Point{0, 0.01});
  EXPECT_GT(worst_corner(mesh_around(lens, Layout::airfoil)), 0.9);
  EXPECT_LT(farthest_from(plate.shore, wall_of(mesh_around(plate, Layout::airfoil))), 1e-12);
}

TEST(Airfoil, CrossedSurfacesArePartedWithAWarning) {
  const Outline crossed = wing(0.03, 0.03, -0.001);
  const Mesh mesh = mesh_around(crossed, Layout::airfoil);
  EXPECT_GT(worst_corner(mesh), 0.9);
  EXPECT_THAT(warnings_of(mesh), HasSubstr("surfaces cross"));
  EXPECT_LT(farthest_from(wall_of(mesh), crossed.shore), 0.001);
}

TEST(Airfoil, NeitherDirectionNorFirstRowChangesTheGrid) {
  const Outline usual = wing(0.1, 0.03);
  Outline other = usual;
  other.shore.pop_back();
  std::ranges::reverse(other.shore);
  std::rotate(other.shore.begin(), other.shore.begin() + 39, other.shore.end());
  const Ring expected = wall_of(mesh_around(usual, Layout::airfoil));
  const Ring found = wall_of(mesh_around(other, Layout::airfoil));
  EXPECT_TRUE(
      std::ranges::equal(expected, found, [](Point a, Point b) { return distance(a, b) < 1e-9; }));
}

TEST(Airfoil, RandomRoundedTablesAreAllConvexAndFollowed) {
  std::mt19937 random(14);
  const auto between = [&](double low, double high) {
    return low + (high - low) * static_cast<double>(random()) / std::mt19937::max();
  };
  for (int k = 0; k < 40; ++k) {
    Outline table = wing(between(0.02, 0.35), between(-0.02, 0.15),
                         k % 2 == 0 ? 0 : between(-0.0005, 0.01), static_cast<int>(between(9, 90)));
    for (Point& point : table.shore) {
      point = Point{std::round(1e4 * point.x), std::round(1e4 * point.y)} / 1e4;
    }
    const Mesh mesh = mesh_around(table, Layout::airfoil);
    EXPECT_GT(worst_corner(mesh), mesh.layout == Layout::c_grid ? 0.85 : 0.4) << k;
    EXPECT_LT(farthest_from(wall_of(mesh), table.shore), 0.001) << k;
  }
}

TEST(Airfoil, WhatIsNoWholeAirfoilIsRefusedWithTheReason) {
  const auto meshing = [](auto spoil) {
    Outline outline = wing();
    spoil(outline.shore);
    return [=] { return mesh_around(outline, Layout::airfoil); };
  };
  EXPECT_THAT(meshing([](Ring& rows) { rows.resize(41); }),
              ThrowsMessage<Error>(HasSubstr("only one surface")));
  EXPECT_THAT(meshing([](Ring& rows) { rows.resize(65); }),
              ThrowsMessage<Error>(HasSubstr("one surface stops at (0.65")));
  EXPECT_THAT(meshing([](Ring& rows) { rows.back().x = 100; }),
              ThrowsMessage<Error>(HasSubstr("point 81 of the airfoil, (100")));
}

TEST(Airfoil, ASizeThatForcesFastGrowthIsWarnedOf) {
  EXPECT_THAT(warnings_of(mesh_around(wing(), Layout::o_grid, {.ni = 201, .nj = 61})),
              HasSubstr("layers have a growth of 1.3"));
  EXPECT_THAT(warnings_of(mesh_around(wing(), Layout::c_grid, {.ni = 129, .nj = 97})),
              HasSubstr("wake's cells have a growth"));
  EXPECT_EQ(
      warnings_of(mesh_around(wing(0.12, 0.04), Layout::c_grid, {.ni = 249, .nj = 81}, {6e6})), "");
  EXPECT_THROW(static_cast<void>(mesh_around(wing(), Layout::o_grid, {.ni = 5, .nj = 40})),
               UsageError);
  EXPECT_THROW(static_cast<void>(mesh_around(wing(), Layout::o_grid, {}, {.first_cell = 400})),
               UsageError);
}

}  // namespace
}  // namespace trama::bodies

#include "bodies.h"
#include "grid/cuts.h"
#include "project/files.h"

namespace trama::bodies {
namespace {

Mesh joined(Project project) {
  project.layout.join_cuts = true;
  Pipeline pipeline(std::move(project));
  pipeline.run();
  return *pipeline.optimized();
}

/// The length of the mesh's joints, if all their pairs of nodes are exactly equal.
double joined_length(const Mesh& mesh) {
  double length = 0;
  for (const Joint& joint : mesh.joints) {
    const std::vector<std::size_t> own = run_nodes(mesh.grid, joint.own);
    const std::vector<std::size_t> other = run_nodes(mesh.grid, joint.other);
    for (std::size_t k = 0; k < own.size(); ++k) {
      EXPECT_EQ(mesh.grid.nodes[own[k]], mesh.grid.nodes[other[k]]);
      length += k == 0 ? 0 : distance(mesh.grid.nodes[own[k - 1]], mesh.grid.nodes[own[k]]);
    }
  }
  return length;
}

/// A box round a lopsided wedge, with a slit from its right side to the wedge's tail.
Project slit_box(CornerPlaces corners, GridOptions grid) {
  return {.outline = {{{4, 0},
                       {1, 0},
                       {-0.6, -0.2},
                       {-1, 0},
                       {-0.5, 0.4},
                       {1, 0},
                       {4, 0},
                       {4, 3},
                       {-4, 3},
                       {-4, -3},
                       {4, -3}}},
          .contour = {corners},
          .grid = grid};
}

TEST(JoinCuts, TheBanksOnOneSideGetTheSameNodesDespiteALopsidedLaw) {
  GridOptions grid{.ni = 60, .nj = 21};
  grid.laws[0] = parse_law("exponential:0.7");
  const Mesh mesh = joined(slit_box({0, 6, 7, 10}, grid));
  EXPECT_TRUE(mesh.quality.convex());
  EXPECT_NEAR(joined_length(mesh), 3, 1e-6);
}

TEST(JoinCuts, TheBanksOnOppositeSidesGetTheSameNodes) {
  const Mesh mesh = joined(slit_box({1, 5, 6, 0}, {.ni = 61, .nj = 17}));
  EXPECT_TRUE(mesh.quality.convex());
  EXPECT_NEAR(joined_length(mesh), 3, 1e-6);
  ASSERT_EQ(mesh.joints.size(), 1);
  EXPECT_EQ(run_nodes(mesh.grid, mesh.joints[0].own).size(), 17);
}

TEST(JoinCuts, BanksThatCannotMatchAreRefused) {
  Project plate{.outline = {{{4, 0}, {0, 0}, {4, 0}, {4, 3}, {-4, 3}, {-4, -3}, {4, -3}}},
                .contour = {CornerPlaces{0, 2, 3, 6}},
                .grid = {.ni = 40, .nj = 11}};
  EXPECT_THAT([&] { return joined(plate); },
              testing::ThrowsMessage<Error>(testing::HasSubstr("40 nodes on side 1")));
}

TEST(JoinCuts, TheCutOfAGridFromAFileIsFoundThoughRounded) {
  const Mesh made = mesh_around(wing(0.02, 0.02), Layout::c_grid, {.ni = 65, .nj = 33});
  Grid grid = made.grid;
  grid.at(3, 0).y += 1e-11;
  Project project = project_of_grid(grid, {});
  project.optimize.functional = Functional::off;
  const Mesh mesh = joined(project);
  EXPECT_EQ(mesh.joints, made.joints);
  EXPECT_NEAR(joined_length(mesh), 500, 1e-6);
}

TEST(JoinCuts, ARegionWithoutASlitGetsAWarning) {
  const Mesh mesh = joined({.outline = {{{0, 0}, {1, 0}, {1, 1}, {0, 1}}}});
  EXPECT_TRUE(mesh.joints.empty());
  EXPECT_THAT(warnings_of(mesh), testing::HasSubstr("no cut"));
}

}  // namespace
}  // namespace trama::bodies

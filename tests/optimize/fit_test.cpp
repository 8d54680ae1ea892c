#include <numbers>

#include "optimize/meshing.h"
#include "support/plain_region.h"
#include "trama/curve_analysis.h"

namespace trama {
namespace {

/// Half of a NACA 0012's thickness.
double half_thickness(double x) {
  return 0.6 * (0.2969 * std::sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1036 * x))));
}

/// Its 61 points, clockwise from the trailing edge round to it again.
Ring naca_wall() {
  Ring wall;
  for (int k = 0; k <= 60; ++k) {
    const double x = (1 + std::cos(k * std::numbers::pi / 30)) / 2;
    wall.push_back({x, k % 60 == 0 ? 0 : (k < 30 ? -1 : 1) * half_thickness(x)});
  }
  return wall;
}

TEST(OneBlock, ASmallBodyInALargeRegionKeepsItsShapeAndItsCutShut) {
  for (const double radius : {5.0, 60.0}) {
    Ring ring = naca_wall();
    for (int k = 0; k <= 48; ++k) {
      const double angle = k % 48 * std::numbers::pi / 24;
      ring.push_back(radius * Point{std::cos(angle), std::sin(angle)});
    }
    const Grid grid = Region(ring, CornerPlaces{0, 60, 61, 109}).mesh({.ni = 81, .nj = 31});
    EXPECT_TRUE(measure_quality(grid).convex());
    EXPECT_LT(misfit(naca_wall(), {grid.nodes.begin(), grid.nodes.begin() + 81}), 0.01);
    EXPECT_LT(distance(grid.at(0, 15), grid.at(80, 15)), 1e-9);
  }
}

TEST(OneBlock, EveryWallCellOfACGridHasTheLawsFirstStepAndTheTrailingEdgeANode) {
  Ring ring = naca_wall();
  ring.insert(ring.begin(), {2.5, 0});
  ring.insert(ring.end(), {{2.5, 0}, {2.5, 1.5}, {0, 1.5}, {-1.5, 0}, {0, -1.5}, {2.5, -1.5}});
  const Law layers = parse_law("tanh:1e-6,0.2");
  const Grid grid =
      Region(ring, CornerPlaces{0, 62, 63, 67})
          .mesh({.ni = 101,
                 .nj = 33,
                 .laws = {parse_law("quadratic:0.5,0.5,0.15"), layers, Law{}, layers}});
  EXPECT_TRUE(measure_quality(grid).convex());
  int on_the_edge = 0;
  for (std::size_t i = 0; i < grid.ni; ++i) {
    ASSERT_NEAR(distance(grid.at(i, 0), grid.at(i, 1)), 1e-6, 1e-9) << i;
    on_the_edge += distance(grid.at(i, 0), {1, 0}) < 1e-9 ? 1 : 0;
  }
  EXPECT_EQ(on_the_edge, 2);
}

TEST(OneBlock, ChordsDoNotCutAcrossTheHeadlandsOfTiticaca) {
  Pipeline lake = open_file(TRAMA_SOURCE_DIR "/resources/examples/lake_titicaca.xyz").pipeline;
  Project project = lake.project();
  project.grid.cells = 10'000;
  lake.set_project(project);
  lake.run();
  EXPECT_LT(lake.optimized()->cells_on_land, 100U);
}

TEST(PublicEntries, RefuseAGridThatDoesNotHoldTogether) {
  const ArcLength shore = plain_shore(rectangle_of(2, 1));
  const Grid sound = transfinite(place_nodes(shore, {.ni = 4, .nj = 3}));
  std::vector<Grid> broken(6, sound);
  broken[0].nodes.pop_back();
  broken[1].ni = 0;
  broken[2].masked = {0};
  broken[3].spacing.fractions = {{{0, 1}}};
  broken[4].spacing.fractions[2][1] = NAN;
  broken[5].nodes[5].x = HUGE_VAL;
  for (const Grid& grid : broken) {
    EXPECT_THROW((void)optimize(grid), Error);
    EXPECT_THROW((void)optimize(grid, shore), Error);
  }
  EXPECT_THROW((void)boundary_ring(broken[0]), Error);
  EXPECT_THROW(mask_islands(broken[0], {rectangle_of(1, 1)}), Error);
  EXPECT_THROW((void)node_fractions({}, 5, shore, 4), UsageError);
  EXPECT_THROW((void)size_for_cells(shore, 10 * most_nodes), UsageError);
}

TEST(PublicEntries, RefuseAContourOrACurveThatDoesNotHoldTogether) {
  const Contour sound = make_contour({rectangle_of(2, 1)});
  std::vector<Contour> broken(4, sound);
  broken[0].vertices.pop_back();
  broken[1].places = {0};
  broken[2].tangents = {{1, 0}};
  broken[3].vertices[1].y = NAN;
  for (const Contour& contour : broken) {
    EXPECT_THROW((void)smooth(contour), Error);
    EXPECT_THROW((void)tangent_handles(contour), Error);
  }
  EXPECT_THROW((void)reparametrize(Spline{}), Error);
  EXPECT_THROW((void)reparametrize(std::shared_ptr<const Spline>()), Error);
  EXPECT_THROW((void)measure_curve({}, sound.vertices), Error);
  EXPECT_THROW((void)measure_curve(smooth(sound), {}), Error);
}

}  // namespace
}  // namespace trama

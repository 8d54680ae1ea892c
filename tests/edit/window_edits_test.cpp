#include <gmock/gmock.h>

#include <numbers>
#include <random>

#include "edit/coordinates.h"
#include "edit/layouts.h"
#include "edit/picking.h"
#include "edit/rim.h"
#include "edit/smoothing.h"

namespace trama::edit {
namespace {

const Ring square_of_ten{{0, 0}, {10, 0}, {10, 10}, {0, 10}};

TEST(Blur, DampsAWaveAsAGaussianDoes) {
  constexpr double blur = 0.15;
  constexpr double wave_number = 2 * std::numbers::pi;
  constexpr double height = 0.01;
  Ring ring;
  for (int k = 0; k <= 1000; ++k) {
    ring.push_back({k / 100.0, height * std::sin(wave_number * k / 100.0)});
  }
  ring.insert(ring.end(), {{10, 10}, {0, 10}});
  const Contour contour = make_contour({ring}, {.corners = CornerPlaces{0, 1000, 1001, 1002}});
  const Spline spline = smooth(contour, {.method = Smoothing::none, .blur = blur});
  double highest = 0;
  for (const Point point : flatten(spline.sides[0], 1e-6)) {
    highest = std::max(highest, point.y);
  }
  EXPECT_NEAR(highest / height, std::exp(-std::pow(wave_number * blur, 2) / 2), 0.02);
}

TEST(Blur, KeepsCornersAndSharpVerticesAndNeverCrosses) {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> radius(0.05, 1);
  for (int trial = 0; trial < 20; ++trial) {
    Ring star;
    for (int k = 0; k < 60; ++k) {
      const double angle = 2 * std::numbers::pi * k / 60;
      star.push_back(radius(random) * Point{std::cos(angle), std::sin(angle)});
    }
    const Contour contour = make_contour({star}, {.corners = CornerPlaces{0, 15, 30, 45}});
    const Spline spline = smooth(contour, {.sharp_vertices = {7}, .blur = 0.02 * (1 + trial)});
    Ring ring;
    for (std::size_t side = 0; side < 4; ++side) {
      const std::vector<Point> path = flatten(spline.sides[side], 1e-5);
      EXPECT_EQ(path.front(), star[15 * side]);
      ring.insert(ring.end(), path.begin(), path.end() - 1);
    }
    EXPECT_THAT(ring, testing::Contains(star[7]));
    EXPECT_THAT(self_crossings(ring), testing::IsEmpty()) << trial;
  }
}

TEST(RightAngles, ThoseOfAPierAreFoundAndALoneOneOnARoughShoreIsNot) {
  const Ring harbour{{0, 0},   {4, 0},    {4, 3},   {5, 3},    {5, 0},    {10, 0},
                     {10, 10}, {7, 10.5}, {6, 9.5}, {5, 10.5}, {2, 10.1}, {0, 10}};
  const Contour contour = make_contour({harbour}, {.corners = CornerPlaces{0, 5, 6, 11}});
  EXPECT_THAT(rounded_right_angles(contour, {}), testing::ElementsAre(1, 2, 3, 4));
  EXPECT_THAT(rounded_right_angles(contour, {.sharp_vertices = {2, 3}}),
              testing::ElementsAre(1, 4));
}

TEST(Layouts, AnyChangeOfLayoutLeavesOptionsThatItHonours) {
  constexpr std::array layouts{Layout::single, Layout::lattice, Layout::orthogonal,
                               Layout::o_grid, Layout::airfoil, Layout::automatic};
  for (const Layout from : layouts) {
    for (const Layout to : layouts) {
      Project project{{square_of_ten}};
      project.layout.kind = from;
      if (from == Layout::single) {
        project.grid = {.ni = 7, .nj = 9, .laws = {Law{Law::Kind::uniform}}};
        project.contour.corners = {0, 1, 2, 3};
      } else if (is_lattice(from)) {
        project.layout.cell_size = 0.5;
        project.layout.refinements = {{{5, 5}, 1, 2}};
      } else if (goes_round_a_body(from)) {
        project.airfoil.y_plus = 30;
      }
      set_layout(project, to);
      EXPECT_NO_THROW(validate_options(project));
      if (is_lattice(from) && !goes_round_a_body(to)) {
        EXPECT_EQ(wanted_cells(project), 400);
      }
    }
  }
}

TEST(Vertices, SeveralGoAtOnceAndTakeAnEmptiedIslandWithThem) {
  const Ring first{{1, 1}, {2, 1}, {2, 2}, {1, 2}};
  const Ring second{{5, 5}, {6, 5}, {6, 6}};
  Project project{{square_of_ten, {first, second}}};
  remove_vertices(project, vertices_in(project.outline, {{-1, -1}, {3, 3}}));
  EXPECT_EQ(project.outline.shore.size(), 3U);
  EXPECT_THAT(project.outline.islands, testing::ElementsAre(second));
}

TEST(Rim, AnLHasFiveConvexCornersAndOneConcave) {
  const Grid grid{
      3, 3, {{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}, {2, 1}, {0, 2}, {1, 2}, {2, 2}}, {0, 0, 0, 1}};
  EXPECT_EQ(rim_corners(grid).convex.size(), 5U);
  EXPECT_THAT(rim_corners(grid).concave, testing::ElementsAre(Point{1, 1}));
  EXPECT_THAT(dry_neighbours(grid), testing::ElementsAre(CellIndex{1, 1}));
}

TEST(Rim, TheShoreBetweenTwoPointsGoesPastTheFirstVertex) {
  EXPECT_THAT(shore_between(square_of_ten, {-1, 5}, {5, -1}),
              testing::ElementsAre(Point{0, 5}, Point{0, 0}, Point{5, 0}));
}

TEST(Coordinates, ADraggedBoxHasRoundNumbersInDegrees) {
  Project project{{{{10, 50}, {11, 50}, {11, 51}}}};
  set_crs(project, "EPSG:4326");
  const Ring& shore = project.outline.shore;
  EXPECT_THAT(box_between(project.outline.frame, shore[2] + Point{20, 20}, shore[0], 500),
              testing::ElementsAre(10, 50, 11, 51));
}

}  // namespace
}  // namespace trama::edit

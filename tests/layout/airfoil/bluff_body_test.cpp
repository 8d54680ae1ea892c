#include "bodies.h"

namespace trama::bodies {
namespace {

TEST(BluffBody, ACylinderGetsAPolarGrid) {
  const Point centre{500'000, 4'000'000};
  const Grid grid = mesh_around(circle(centre, 3, 72), Layout::o_grid, {.ni = 121, .nj = 81}).grid;
  for (std::size_t j = 0; j < grid.nj; ++j) {
    const double radius = j == 0 ? 3 : distance(centre, grid.at(0, j));
    for (std::size_t i = 0; i < grid.ni; ++i) {
      const double angle = -2 * std::numbers::pi * static_cast<double>(i) / 120;
      ASSERT_LT(distance(grid.at(i, j), centre + radius * Point{std::cos(angle), std::sin(angle)}),
                1e-4 * radius);
    }
  }
}

TEST(BluffBody, APolygonKeepsItsCornersAndItsStraightEdges) {
  for (const Ring& polygon : {Ring{{0, 0}, {4, 0}, {4, 1}, {0, 1}},
                              Ring{{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}}) {
    const Mesh mesh = mesh_around({polygon}, Layout::airfoil);
    const Ring wall = wall_of(mesh);
    EXPECT_EQ(mesh.layout, Layout::o_grid);
    EXPECT_GT(worst_corner(mesh), 0.65);
    EXPECT_LT(farthest_from(polygon, wall), 1e-12);
    for (const Point corner : polygon) {
      EXPECT_LT(node_at(wall, corner), wall.size());
    }
  }
}

TEST(BluffBody, APiersFlanksStayStraightBetweenItsRoundEnds) {
  Outline pier;
  for (const double end : {1, -1}) {
    for (int k = -6; k <= 6; ++k) {
      const double angle = std::numbers::pi * k / 12;
      pier.shore.push_back(end * Point{4 + std::cos(angle), std::sin(angle)});
    }
  }
  const Mesh mesh = mesh_around(pier, Layout::o_grid);
  EXPECT_GT(worst_corner(mesh), 0.95);
  for (const Point node : wall_of(mesh)) {
    EXPECT_NEAR(distance_to_segment(node, {-4, 0}, {4, 0}), 1, 0.005);
  }
}

Outline block_with_a_bay(double width) {
  return {{{0, 0}, {3, 0}, {3, 1}, {1, 1}, {1, 1 + width}, {3, 1 + width}, {3, 3}, {0, 3}}};
}

TEST(BluffBody, ABayIsFollowedToItsHead) {
  const Mesh mesh = mesh_around(block_with_a_bay(1), Layout::o_grid);
  EXPECT_GT(worst_corner(mesh), 0.4);
  EXPECT_LT(mesh.misfit, 1e-6);
}

TEST(BluffBody, ASlotIsClosedWithAWarning) {
  const Mesh mesh = mesh_around(block_with_a_bay(0.05), Layout::o_grid);
  EXPECT_GT(worst_corner(mesh), 0.2);
  EXPECT_NEAR(mesh.misfit, 0.1 / 8.9, 0.001);
  EXPECT_THAT(warnings_of(mesh), testing::HasSubstr("from the outline at (1, 1"));
}

TEST(BluffBody, AnOutlineThatIsNoBodyIsRefused) {
  for (const Ring& ring : {Ring{}, Ring{{1, 1}, {1, 1}, {1, 1}}, Ring{{0, 0}, {1, 0}, {2, 0}},
                           Ring{{0, 0}, {2, 1}, {2, 0}, {0, 1.2}}}) {
    EXPECT_THROW(static_cast<void>(mesh_around({ring}, Layout::o_grid)), Error);
  }
}

}  // namespace
}  // namespace trama::bodies

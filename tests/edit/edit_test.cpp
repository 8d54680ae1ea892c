#include <gmock/gmock.h>

#include <random>

#include "edit/grid_tiles.h"
#include "edit/law_handle.h"
#include "edit/outline_edits.h"
#include "edit/picking.h"

namespace trama::edit {
namespace {

using testing::ElementsAre;
using testing::Pair;

Project house() {
  Project project{{{{0, 0}, {4, 0}, {4, 4}, {2, 6}, {0, 4}}}};
  project.contour.corners = {0, 0.75, 2, 4.5};
  project.spline.sharp_vertices = {3};
  project.spline.vertex_weights = {{1, 5.0}, {4, 7.0}};
  return project;
}

Grid fan(std::size_t ni, std::size_t nj) {
  Grid grid{ni, nj};
  for (std::size_t k = 0; k < ni * nj; ++k) {
    const std::size_t row = k / ni;
    const auto i = static_cast<double>(k % ni);
    grid.nodes.push_back({i + 0.01 * i * i, static_cast<double>(row) * (1 + 0.02 * i)});
  }
  return grid;
}

TEST(OutlineEdits, InsertingKeepsCornersAndWeightsWhereTheyWere) {
  Project project = house();
  insert_vertices(project, {0, 1}, Ring{{1, 0}, {2, 0}});
  EXPECT_THAT(project.contour.corners.value_or(CornerPlaces{}), ElementsAre(0, 2.5, 4, 6.5));
  EXPECT_THAT(project.spline.sharp_vertices, ElementsAre(5));
  EXPECT_THAT(project.spline.vertex_weights, ElementsAre(Pair(3, 5.0), Pair(6, 7.0)));
}

TEST(OutlineEdits, ACornerOnTheClosingEdgeSurvivesItsSplit) {
  for (const std::size_t index : {0, 5}) {
    Project project = house();
    insert_vertices(project, {0, index}, Ring{{0, 3}});
    EXPECT_LT(distance(point_at(project.outline.shore,
                                project.contour.corners.value_or(CornerPlaces{})[3]),
                       {0, 2}),
              1e-12);
  }
}

TEST(OutlineEdits, RemovingAnyVertexLeavesFourCornersInTheirOrder) {
  for (std::size_t index = 0; index < 5; ++index) {
    Project project = house();
    remove_vertex(project, {0, index});
    CornerPlaces places = project.contour.corners.value_or(CornerPlaces{});
    std::rotate(places.begin(), std::min_element(places.begin(), places.end()), places.end());
    EXPECT_EQ(std::adjacent_find(places.begin(), places.end(), std::greater_equal()), places.end());
    EXPECT_GE(places.front(), 0);
    EXPECT_LT(places.back(), 4);
  }
}

TEST(OutlineEdits, RemovingAVertexDropsItsWeightAndRenumbersTheRest) {
  Project project = house();
  set_tangent(project, 3, {-2, 0});
  remove_vertex(project, {0, 1});
  EXPECT_THAT(project.spline.sharp_vertices, ElementsAre(2));
  EXPECT_THAT(project.spline.vertex_weights, ElementsAre(Pair(3, 7.0)));
  EXPECT_THAT(project.outline.tangents, ElementsAre(Point{}, Point{}, Point{-1, 0}, Point{}));
  set_tangent(project, 2, {});
  EXPECT_TRUE(project.outline.tangents.empty());
}

TEST(OutlineEdits, TheRepeatedPointOfAClosedRingMovesWithTheFirst) {
  Project project{{{{0, 0}, {4, 0}, {4, 4}, {0, 0}}}};
  move_vertex(project, {0, 0}, {1, -1});
  EXPECT_EQ(project.outline.shore, (Ring{{1, -1}, {4, 0}, {4, 4}, {1, -1}}));
}

TEST(OutlineEdits, AnIslandComesWithItsFirstVertexAndGoesWithItsThird) {
  Project project = house();
  insert_vertices(project, {1, 0}, Ring{{1, 1}, {2, 1}, {1, 2}});
  EXPECT_EQ(project.outline.islands.size(), 1U);
  remove_vertex(project, {1, 1});
  EXPECT_EQ(project, house());
}

TEST(Picking, AVertexAttractsBeforeAGuideAndAGuideBeforeTheGraticule) {
  const Outline outline = house().outline;
  const SnapOptions options{.reach = 0.04, .step = 0.1, .guides = {{1.33, 9}}};
  EXPECT_EQ(snap(outline, {2.02, 5.99}, options), (Point{2, 6}));
  EXPECT_EQ(snap(outline, {1.31, 0.31}, options), (Point{1.33, 0.3}));
  EXPECT_EQ(snap(outline, {0.55, 0.75}, options), (Point{0.55, 0.75}));
  EXPECT_EQ(snap(outline, {2.02, 5.99}, {.reach = 0.04, .step = 7, .moving = VertexId{0, 3}}),
            (Point{2.02, 5.99}));
}

TEST(Picking, OnlyWhatIsWithinReachIsPicked) {
  const Outline outline = house().outline;
  EXPECT_EQ(pick_vertex(outline, {3.9, 4}, 0.2), (VertexId{0, 2}));
  EXPECT_FALSE(pick_vertex(outline, {3.7, 4}, 0.2));
  EXPECT_EQ(pick_edge(outline, {-0.1, 1}, 0.2).value_or(EdgePoint{}).point, (Point{0, 1}));
  EXPECT_EQ(pick_place(outline.shore, {-1, 0.1}, 0.2), 0);
  EXPECT_EQ(pick_place(outline.shore, {-1, 1}, 0.2), 4.75);
}

TEST(GridTiles, EveryCellIsFoundAtItsCentreWithItsOwnValues) {
  const Grid grid = fan(70, 34);
  const std::vector<Tile> tiles = make_tiles(grid);
  const std::vector<double> ratios = cell_values(grid, Measure::size_ratio);
  for (std::size_t k = 0; k < grid.cell_count(); ++k) {
    const CellIndex cell{k % 69, k / 69};
    const auto corners = cell_corners(grid, cell);
    ASSERT_EQ(pick_cell(grid, tiles, mix(corners[0], corners[2], 0.5)), cell);
    ASSERT_NEAR(cell_value(grid, cell, Measure::size_ratio), ratios[k], 1e-9);
  }
  EXPECT_FALSE(pick_cell(grid, tiles, {1, 50}));
}

TEST(GridTiles, AThinnedBoundaryInterpolatesToNodesOfTheWholeGrid) {
  const ArcLength shore = reparametrize(smooth(make_contour(house().outline)));
  const Boundary boundary =
      place_nodes(shore, {.ni = 50, .nj = 9, .laws = {parse_law("exponential:2")}});
  const Grid whole = transfinite(boundary);
  const Grid thin = transfinite(thinned(boundary, 20));
  ASSERT_EQ(thin.ni, 18U);  // Nodes 0, 3, ... 48, and 49.
  ASSERT_EQ(thin.nj, 9U);
  EXPECT_LT(distance(thin.at(7, 4), whole.at(21, 4)), 1e-12);
  EXPECT_EQ(side_nodes(thin, 1), side_nodes(whole, 1));
}

TEST(LawHandle, ALawPassesThroughItsHandleAndRisesWhereverThatIsDragged) {
  const ArcLength shore = reparametrize(smooth(make_contour(house().outline)));
  const SideExtent side{21, shore.length(0)};
  for (const Law::Kind kind : {Law::Kind::uniform, Law::Kind::geometric, Law::Kind::quadratic}) {
    const Law law = law_through({kind, {0.5, 0.5, 1}}, side, {0.5, 0.3});
    EXPECT_NEAR(node_fractions(law, 21, shore, 0)[10], 0.3, 1e-3);
    EXPECT_NEAR(law_handle(law, side).value_or(Point{}).y, 0.3, 1e-3);
    std::mt19937 random(1);
    std::uniform_real_distribution<double> anywhere(-0.5, 1.5);
    for (int k = 0; k < 200; ++k) {
      EXPECT_NO_THROW(law_through(law, side, {anywhere(random), anywhere(random)}).validate());
    }
  }
}

}  // namespace
}  // namespace trama::edit

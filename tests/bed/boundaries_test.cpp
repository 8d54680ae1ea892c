#include <algorithm>
#include <map>

#include "bed/beds.h"
#include "grid/marked_cells.h"
#include "grid/open_boundaries.h"
#include "grid/topology.h"
#include "io/water/clip.h"
#include "trama/project.h"

namespace trama {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

std::map<std::string, std::size_t> edge_counts(const Mesh& mesh) {
  std::map<std::string, std::size_t> counts;
  for (const NamedBoundary& boundary : mesh.boundaries) {
    counts[boundary.name] = boundary.edges.size();
  }
  return counts;
}

Mesh ten_by_six() {
  Mesh mesh{.grid = squares({0, 0}, 1, 10, 6), .layout = Layout::lattice};
  mesh.boundaries = shore_and_islands(mesh.grid);
  return mesh;
}

TEST(OpenBoundaries, EdgesGoToTheLineThatTheyFollowThoughTheyAreOffIt) {
  const Ring shore{{0.3, -0.2}, {9.6, -0.2}, {9.6, 6.4}, {0.3, 6.4}};
  Mesh mesh = ten_by_six();
  const std::array cuts{OpenEdge{"east", {shore[1], shore[2]}},
                        OpenEdge{"north", {shore[2], shore[3]}}};
  const std::array stretches{stretch_of_shore(shore, "bend", {0, 2}, {3, 0}, mesh.warnings),
                             stretch_of_shore(shore, "brook", {6.1, 0}, {6.2, 0}, mesh.warnings),
                             stretch_of_shore(shore, "inflow", {5, 6}, {3, 6}, mesh.warnings)};
  name_open_boundaries(mesh, shore, {}, cuts, stretches);
  EXPECT_THAT(edge_counts(mesh),
              ElementsAre(Pair("bend", 5), Pair("brook", 1), Pair("east", 6), Pair("inflow", 2),
                          Pair("north", 8), Pair("shore", 10)));
  EXPECT_EQ(texts_of(mesh.warnings), "");
  const std::vector<CellEdge>& bend =
      std::ranges::find(mesh.boundaries, "bend", &NamedBoundary::name)->edges;
  for (std::size_t k = 1; k < bend.size(); ++k) {
    EXPECT_EQ(edge_nodes(mesh.grid, bend[k - 1])[1], edge_nodes(mesh.grid, bend[k])[0]);
  }
  static_cast<void>(stretch_of_shore(shore, "backwards", {5, 0}, {4, -9}, mesh.warnings));
  EXPECT_THAT(texts_of(mesh.warnings), testing::AllOf(HasSubstr("far from"), HasSubstr("swap")));
}

TEST(OpenBoundaries, CutEdgesStayStraightAndTheirCornersSharpUnderAnySmoothing) {
  const Outline sea{{{-9, 1}, {3, 2}, {5, 0.5}, {7, 2}, {19, 1}, {19, 19}, {-9, 19}}};
  for (const Smoothing method : {Smoothing::conic, Smoothing::fair, Smoothing::cubic}) {
    Project project{.outline = clipped(sea, {0, 0, 10, 8}),
                    .contour = {.simplify = 0.1},
                    .spline = {.method = method, .round_corners = true}};
    project.marks.stretches = {{"river", {4, 1.2}, {6, 1.2}}};
    Pipeline pipeline(project);
    pipeline.run();
    const Mesh& mesh = *pipeline.optimized();
    std::map<std::string, double> lengths;
    for (const NamedBoundary& boundary : mesh.boundaries) {
      for (const CellEdge edge : boundary.edges) {
        const auto [from, to] = edge_nodes(mesh.grid, edge);
        lengths[boundary.name] += distance(mesh.grid.nodes[from], mesh.grid.nodes[to]);
      }
    }
    EXPECT_NEAR(lengths["north"], 10, 1e-6);
    EXPECT_NEAR(lengths["west"], 6.25, 1e-6);
    EXPECT_NEAR(lengths["east"], 6.25, 1e-6);
    EXPECT_NEAR(lengths["river"], 2.5, 0.8);
  }
}

TEST(MarkedCells, ADryCellMakesAnIslandAndAWetOneTakesItAway) {
  Mesh mesh = ten_by_six();
  EXPECT_TRUE(mark_cells(mesh, {}, std::array{Point{4.5, 2.5}, Point{40, 2}}));
  EXPECT_TRUE(mesh.grid.is_masked(4, 2));
  EXPECT_THAT(edge_counts(mesh), ElementsAre(Pair("islands", 4), Pair("shore", 32)));
  EXPECT_THAT(texts_of(mesh.warnings), HasSubstr("(40, 2)"));
  EXPECT_TRUE(mark_cells(mesh, std::array{Point{4.1, 2.9}}, {}));
  EXPECT_THAT(edge_counts(mesh), ElementsAre(Pair("shore", 32)));
  EXPECT_FALSE(mark_cells(mesh, std::array{Point{4.1, 2.9}}, {}));
}

TEST(CoastalProject, ARasterGivesTheShoreAndTheBedAndTheProjectOutlivesIt) {
  ScratchFolder folder;
  const auto raster = folder.write("bowl.asc", ascii_grid({-12, -12}, 0.4, 60, 60, [](Point point) {
                                     return dot(point, point) / 5 + 80;
                                   }));
  Pipeline pipeline = open_file(raster, {.level = 100}).pipeline;
  Project project = pipeline.project();
  project.bed.min_depth = 0.01;
  pipeline.set_project(project);
  pipeline.run();
  // Half the cylinder round it.
  EXPECT_NEAR(bed_facts(*pipeline.optimized(), {}, nullptr, 1).value_or(BedFacts{}).volume /
                  (M_PI * 100 * 20 / 2),
              1, 0.01);
  EXPECT_THAT(command_line(project, open_file(raster, {.level = 100}).pipeline.project(), raster,
                           {.level = 100}, "a.nc")
                  .value_or(""),
              testing::EndsWith("bowl.asc -o a.nc --level 100 --min-depth 0.01"));
  save_project(pipeline, folder / "bowl.trama");
  std::filesystem::remove(raster);
  Pipeline opened = open_file(folder / "bowl.trama").pipeline;
  opened.run();
  EXPECT_EQ(opened.optimized()->fields, pipeline.optimized()->fields);
  project = opened.project();
  project.bed.rx0 = 0.1;
  opened.set_project(project);
  opened.run();
  EXPECT_LE(bed_facts(*opened.optimized(), {}, nullptr, 1).value_or(BedFacts{.rx0 = 1}).rx0, 0.1);
  EXPECT_THAT(texts_of(opened.warnings()), testing::Not(HasSubstr("gone")));
}

}  // namespace
}  // namespace trama

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "project/files.h"
#include "project/json_text.h"
#include "project/options.h"
#include "project/project_trial.h"
#include "project/projects.h"

namespace trama {
namespace {

class SavedLayout : public testing::Test {
 protected:
  static Project with(Project project, const std::map<std::string_view, std::string>& options) {
    for (const ProjectOption& option : project_options()) {
      if (options.contains(option.name)) {
        option.set(project, options.at(option.name));
      }
    }
    return project;
  }
  static Project harbour_lattice() {
    return with({.outline = harbour_project().outline}, {{"layout", "lattice"}, {"cells", "150"}});
  }
  static Pipeline fixture(const std::string& name) {
    return open_file(TRAMA_SOURCE_DIR "/tests/project/fixtures/" + name).pipeline;
  }
  Json saved_json(const Pipeline& pipeline) {
    save_project(pipeline, folder / "a.trama");
    return Json::parse(file_content(folder / "a.trama"));
  }
  Pipeline reopened(const Pipeline& pipeline) {
    save_project(pipeline, folder / "a.trama");
    return open_file(folder / "a.trama").pipeline;
  }
  void expect_same_when_reopened(const Pipeline& before) {
    const Pipeline after = reopened(before);
    ASSERT_TRUE(after.has(Stage::optimized));
    EXPECT_TRUE(is_same_mesh(*after.optimized(), *before.optimized()));
    EXPECT_EQ(after.warnings(), before.warnings());
    EXPECT_EQ(saved_json(after), saved_json(before));
  }

  ScratchFolder folder;
};

TEST_F(SavedLayout, OnlyAProjectThatUsesSomethingNewHasALaterVersion) {
  Project plain = harbour_project();
  plain.underlay = "chart.tif";
  const Json file = saved_json(finished(plain));
  const Json released =
      Json::parse(file_content(TRAMA_SOURCE_DIR "/tests/project/fixtures/version-1.trama"));
  EXPECT_EQ(file["version"], 1);
  EXPECT_EQ(file["blocks"][0]["options"].size(), released["blocks"][0]["options"].size());

  EXPECT_EQ(saved_json(Pipeline(with(plain, {{"min-depth", "2"}})))["version"], 2);
  plain.outline.open_edges = {{"west", {{0, 1}, {0, 0}}}};
  EXPECT_EQ(saved_json(Pipeline(plain))["version"], 2);
}

TEST_F(SavedLayout, EveryNewOptionIsKeptExactly) {
  Project project = harbour_project();
  project.outline.open_edges = {{"río", {{1. / 3, 0}, {2, 0.1}}}};
  project.outline.is_airfoil = true;
  project.layout = {Layout::orthogonal, 1. / 3, {{{-1, 2}, 0.7, 2}, {{3, 4}, 1e-3, 4}}, true};
  project.airfoil = {3e6, 0.3, 1e-7, 25};
  project.marks = {{{"open sea", {1, 2}, {-3, 4}}}, {{1, 1}, {2, 2}}, {{1. / 7, 3}}};
  project.bed = {"a b.tif", "c;d.nc", -0.1, 2.5, 0.15};
  project.output.blocks = true;
  project.underlay = "chart.tif";
  EXPECT_EQ(reopened(Pipeline(project)).project(), project);
}

TEST_F(SavedLayout, ALatticeKeepsItsMarksAndItsDepthsWithoutTheirFile) {
  const auto bed = folder.write("bed.xyz", "-5 -5 -3\n15 -5 -40\n15 12 -20\n-5 12 -7\n5 3 -90\n");
  const Pipeline before = finished(with(
      harbour_lattice(),
      {{"bed", bed}, {"rx0", "0.1"}, {"stretch", "sea=9.25,0.5,9.5,6.25"}, {"dry", "2.5,1.5"}}));
  ASSERT_FALSE(before.optimized()->fields.empty());
  ASSERT_EQ(before.optimized()->boundaries.size(), 3U);
  std::filesystem::remove(bed);
  expect_same_when_reopened(before);

  // The dried cell is an option, and so can be taken back.
  Pipeline after = reopened(before);
  after.set_project(with(after.project(), {{"dry", "none"}}));
  after.run();
  EXPECT_EQ(after.optimized()->grid, before.tfi()->grid);
  EXPECT_NE(after.optimized()->grid, before.optimized()->grid);
}

TEST_F(SavedLayout, EveryLayoutReopensBitForBit) {
  for (const char* layout : {"orthogonal", "auto"}) {
    expect_same_when_reopened(finished(with(harbour_lattice(), {{"layout", layout}})));
  }
  expect_same_when_reopened(finished(with(harbour_lattice(), {{"offset", "-0.2"}})));
  const Project airfoil = fixture("version-2-airfoil.trama").project();
  for (const char* layout : {"c-grid", "o-grid", "auto"}) {
    const Pipeline pipeline = finished(with(airfoil, {{"layout", layout}}));
    ASSERT_FALSE(pipeline.optimized()->joints.empty());
    expect_same_when_reopened(pipeline);

    Project imported = project_of_grid(pipeline.optimized()->grid, {});
    imported.imported_joints = pipeline.optimized()->joints;
    EXPECT_EQ(reopened(Pipeline(imported)).project().imported_joints, imported.imported_joints);
  }
}

TEST_F(SavedLayout, AProjectWhoseBedIsLostOpensWithItsGrid) {
  Pipeline pipeline = finished(harbour_lattice());
  pipeline.set_project(with(pipeline.project(), {{"bed", folder / "lost.tif"}}));
  Pipeline after = reopened(pipeline);
  EXPECT_EQ(after.tfi()->grid, pipeline.tfi()->grid);
  EXPECT_THAT([&] { after.run(); }, IsRefusedWith("lost.tif"));
}

TEST_F(SavedLayout, AProjectFindsItsFilesFromItsOwnFolder) {
  Project project = harbour_project();
  project.underlay = std::filesystem::relative(folder.write("chart.tif", ""));
  EXPECT_EQ(saved_json(Pipeline(project))["blocks"][0]["underlay"], "chart.tif");
  EXPECT_EQ(reopened(Pipeline(project)).project().underlay, folder / "chart.tif");
}

TEST_F(SavedLayout, ProjectsOfVersionTwoStillOpenWithTheirOwnGrids) {
  // Unit squares on an L with an island, one of them dried, over a bed whose depth is 10 + x.
  const auto lattice = fixture("version-2-lattice.trama").optimized();
  ASSERT_TRUE(lattice);
  EXPECT_EQ(lattice->quality.wet_cells, 8U * 3 + 5 * 3 - 2);
  std::map<std::string, std::size_t> edges;
  for (const NamedBoundary& boundary : lattice->boundaries) {
    edges[boundary.name] = boundary.edges.size();
  }
  EXPECT_EQ(edges, (decltype(edges){{"islands", 4}, {"north", 5}, {"river", 3}, {"shore", 20}}));
  const Field* depth = lattice->field(depth_name, Field::Location::cells);
  ASSERT_NE(depth, nullptr);
  EXPECT_NEAR(std::ranges::max(depth->values), 17.5, 1e-3);

  const auto airfoil = fixture("version-2-airfoil.trama").optimized();
  ASSERT_TRUE(airfoil);
  EXPECT_EQ(airfoil->layout, Layout::c_grid);
  EXPECT_EQ(airfoil->grid.nodes.size(), 33U * 7);
  EXPECT_EQ(airfoil->joints.size(), 1U);
  EXPECT_TRUE(airfoil->quality.convex());
}

TEST_F(SavedLayout, FractionsForOneSideOnlyAreRefused) {
  const auto path = folder.write("a.trama", R"({"format": "trama", "version": 1, "blocks": [{
    "outline": {"shore": [0,0, 1,0, 1,1, 0,1]},
    "imported_grid": {"size": [2, 2], "nodes": [0,0, 1,0, 0,1, 1,1], "masked": [],
      "fractions": [[0, 1], [], [], []], "automatic": [true, true, true, true]}}]})");
  EXPECT_THAT([&] { return open_file(path); }, IsRefusedWith("imported_grid.fractions[1]"));
}

}  // namespace
}  // namespace trama

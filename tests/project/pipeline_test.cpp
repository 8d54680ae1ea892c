#include <algorithm>
#include <functional>

#include "project/projects.h"
#include "support/scratch_folder.h"

namespace trama {
namespace {

std::string all_warnings(const Pipeline& pipeline) {
  std::string text;
  for (const Message& warning : pipeline.warnings()) {
    text += warning.text() + "\n";
  }
  return text;
}

/// Its third corner is re-entrant, so no grid with these corners is convex.
Project dart_project() { return plain_project({{0, 0}, {4, 0}, {1, 1}, {0, 4}}); }

TEST(Pipeline, AChangeDropsTheStagesAfterItAndOnlyThose) {
  const Pipeline whole = finished(harbour_project());
  const auto stages_kept = [&](const std::function<void(Project&)>& change) {
    Pipeline copy = whole;
    Project project = copy.project();
    change(project);
    copy.set_project(project);
    const std::array kept{copy.contour() == whole.contour(), copy.spline() == whole.spline(),
                          copy.arc_length() == whole.arc_length(), copy.tfi() == whole.tfi(),
                          copy.optimized() == whole.optimized()};
    EXPECT_TRUE(std::is_sorted(kept.rbegin(), kept.rend()));
    return std::count(kept.begin(), kept.end(), true);
  };
  EXPECT_EQ(stages_kept([](Project& p) { p.outline.shore[1].x += 0.1; }), 0);
  EXPECT_EQ(stages_kept([](Project& p) { p.contour.corners.reset(); }), 0);
  EXPECT_EQ(stages_kept([](Project& p) { p.spline.tension = 2; }), 1);
  EXPECT_EQ(stages_kept([](Project& p) { p.arc_length.accuracy = 1e-6; }), 2);
  EXPECT_EQ(stages_kept([](Project& p) { p.grid.laws[2] = parse_law("uniform"); }), 3);
  EXPECT_EQ(stages_kept([](Project& p) { p.optimize.alpha = 0.1; }), 3);
  EXPECT_EQ(stages_kept([](Project& p) { p.optimize.functional = Functional::area; }), 4);
  EXPECT_EQ(stages_kept([](Project& p) { p.output.side_names[0] = "inlet"; }), 5);
}

TEST(Pipeline, AfterAnyChangesItGivesTheGridOfAFreshRun) {
  Project project = plain_project(rectangle_of(4, 1));
  Pipeline pipeline;
  const std::vector<std::function<void()>> changes{[&] { project.grid.cells = 100; },
                                                   [&] { project.grid.laws[0] = parse_law("exponential:2"); },
                                                   [&] { project.grid.cells = 400; },
                                                   [&] { project.outline.shore = rectangle_of(1, 3); },
                                                   [&] { project.spline.offset = -0.2; },
                                                   [&] { project.spline.offset = 0; },
                                                   [&] { project.grid.cells = 0; }};
  for (const auto& change : changes) {
    change();
    pipeline.set_project(project);
    pipeline.run();
    const Pipeline fresh = finished(project);
    EXPECT_EQ(pipeline.optimized()->grid, fresh.optimized()->grid);
    EXPECT_LT(pipeline.optimized()->misfit, 1e-6);
  }
}

TEST(Pipeline, ProgressRisesFromZeroToOne) {
  std::vector<double> fractions;
  Pipeline(harbour_project()).run(Stage::optimized, {[&](double done) {
                                    fractions.push_back(done);
                                  }});
  EXPECT_EQ(fractions.front(), 0);
  EXPECT_EQ(fractions.back(), 1);
  EXPECT_TRUE(std::is_sorted(fractions.begin(), fractions.end(),
                             [](double a, double b) { return a < b - 1e-12; }));
}

TEST(Pipeline, StoppingKeepsTheFinishedStages) {
  Pipeline pipeline(harbour_project());
  std::stop_source stop;
  const auto stop_after_the_spline = [&](double) {
    if (pipeline.has(Stage::spline)) {
      stop.request_stop();
    }
  };
  EXPECT_THROW(pipeline.run(Stage::optimized, {stop_after_the_spline, stop.get_token()}),
               Cancelled);
  EXPECT_TRUE(pipeline.has(Stage::spline));
  EXPECT_FALSE(pipeline.has(Stage::tfi));
}

TEST(Pipeline, BothGridsHaveTheirIslandsMasked) {
  const Pipeline pipeline = finished(harbour_project());
  for (const auto& mesh : {pipeline.tfi(), pipeline.optimized()}) {
    EXPECT_TRUE(mesh->grid.is_masked(4, 2));
    EXPECT_FALSE(mesh->grid.is_masked(0, 0));
  }
}

TEST(Pipeline, AGridFromAFileStandsInForTheFirstStages) {
  const ScratchFolder folder;
  const Pipeline made = finished(plain_project(harbour_shore, {0, 2, 4, 6}));
  export_grid(made, folder / "harbour.p3d");
  Pipeline opened = open_file(folder / "harbour.p3d").pipeline;
  EXPECT_EQ(opened.tfi()->grid.nodes, made.tfi()->grid.nodes);
  EXPECT_EQ(opened.tfi()->misfit, 0);
  opened.run();
  EXPECT_TRUE(opened.optimized()->quality.convex());
  EXPECT_FALSE(opened.has(Stage::contour));
}

TEST(Pipeline, ASavedFormatGivesWayToAnotherFormatsExtension) {
  const ScratchFolder folder;
  Project project = plain_project(rectangle_of(1, 1));
  project.output.format = "msh22";
  EXPECT_THAT([&] { export_grid(Pipeline(project), folder / "a.msh"); }, IsRefusedWith("no grid"));
  export_grid(finished(project), folder / "a.msh");
  export_grid(finished(project), folder / "a.p3d");
  EXPECT_THAT(file_content(folder / "a.msh"), testing::StartsWith("$MeshFormat\n2.2"));
  EXPECT_THAT(file_content(folder / "a.p3d"), testing::StartsWith("1\n20 20 1\n"));
}

TEST(Advice, AGoodGridGetsNone) {
  EXPECT_EQ(all_warnings(finished(plain_project(rectangle_of(2, 1)))), "");
}

TEST(Advice, AFoldedGridIsPlacedAndTheUsersOwnChoicesAreNamed) {
  Project project = dart_project();
  const Pipeline unoptimized = finished(project);
  EXPECT_THAT(all_warnings(unoptimized), testing::HasSubstr("--optimize auto"));
  EXPECT_LT(distance(unoptimized.warnings().front().place.point.value_or(Point{9, 9}), {1, 1}), 1);

  project.optimize = {.boundary = BoundaryMotion::fixed};
  project.grid.laws[1] = parse_law("uniform");
  EXPECT_THAT(all_warnings(finished(project)),
              testing::AllOf(testing::HasSubstr("not convex"), testing::HasSubstr("--corners auto"),
                             testing::HasSubstr("--side all=auto"),
                             testing::HasSubstr("--boundary slide")));
}

TEST(Advice, CellsThatAreOnlySmallPointToAlpha) {
  Project project = plain_project(rectangle_of(1, 1));
  project.grid.laws[0] = parse_law("exponential:-20");
  EXPECT_EQ(all_warnings(finished(project)), "");
  project.optimize.alpha = 2e-5;
  EXPECT_THAT(all_warnings(finished(project)),
              testing::AllOf(testing::HasSubstr("cell (18, "), testing::HasSubstr("--alpha")));
}

TEST(Advice, AMisfitIsBlamedOnTheCellsOrOnTheSmoothing) {
  Project project = plain_project({{0, 0}, {1, -1}, {2, 0}, {2, 2}, {0, 2}}, {0, 2, 3, 4});
  project.grid = {.ni = 2, .nj = 2};
  EXPECT_NEAR(finished(project).optimized()->misfit, 0.2, 1e-9);
  EXPECT_THAT(all_warnings(finished(project)), testing::HasSubstr("--cells 4"));

  project.spline = {.tension = 0.1, .round_corners = true};
  project.grid = {.ni = 60, .nj = 60};
  EXPECT_THAT(all_warnings(finished(project, Stage::tfi)), testing::HasSubstr("--smooth none"));
}

TEST(Examples, AllOpenWithoutRepairsAndComeOutConvex) {
  int count = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(TRAMA_SOURCE_DIR "/resources/examples")) {
    OpenedFile opened = open_file(file.path());
    opened.pipeline.run();
    const auto contour = opened.pipeline.contour();
    EXPECT_TRUE(opened.warnings.empty() && (!contour || contour->warnings.empty())) << file;
    EXPECT_TRUE(opened.pipeline.optimized()->quality.convex()) << file;
    ++count;
  }
  EXPECT_GE(count, 7);
}

}  // namespace
}  // namespace trama

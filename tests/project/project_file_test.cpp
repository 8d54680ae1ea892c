#include <nlohmann/json.hpp>

#include "project/files.h"
#include "project/json_text.h"
#include "project/projects.h"
#include "support/scratch_folder.h"

namespace trama {
namespace {

const std::filesystem::path fixtures = TRAMA_SOURCE_DIR "/tests/project/fixtures";

class ProjectFile : public testing::Test {
 protected:
  Pipeline reopened(const Pipeline& pipeline, std::string_view name = "saved.trama") {
    save_project(pipeline, folder_ / name);
    return open_file(folder_ / name).pipeline;
  }
  OpenedFile open_text(std::string_view text) { return open_file(folder_.write("x.trama", text)); }
  auto opening(const std::string& text) {
    return [this, text] { open_text(text); };
  }
  static Json fixture(const char* name) { return Json::parse(file_content(fixtures / name)); }
  static std::string with_checksum(Json file) {
    file.erase("checksum");
    file["checksum"] = json_checksum(file);
    return file.dump();
  }

 private:
  ScratchFolder folder_;
};

TEST_F(ProjectFile, KeepsEveryOptionAndNumberExactly) {
  Project project = project_with_every_option();
  project.outline.shore[0] = {5'216'000.1 / 3, 4.9e-324};
  project.outline.tangents.assign(8, {1. / 3, -1});
  project.outline.frame = {"EPSG:4326", "+proj=sterea +lat_0=60"};
  EXPECT_EQ(reopened(Pipeline(project)).project(), project);
}

TEST_F(ProjectFile, KeepsAnUnfinishedDrawing) {
  for (const Ring& shore : {Ring{}, Ring{{1, 2}}, Ring{{0, 0}, {1, 1}, {1, 0}, {0, 1}}}) {
    const Project project{.outline = {.shore = shore}};
    EXPECT_EQ(reopened(Pipeline(project)).project(), project);
  }
}

TEST_F(ProjectFile, KeepsTheFinishedGridAndItsWarnings) {
  Project project = harbour_project();
  project.outline.shore.insert(project.outline.shore.end(), {{1.0, 2}, {-3, 2}, {1.0, 2}});
  const Pipeline before = finished(project);
  const Pipeline after = reopened(before);
  ASSERT_TRUE(after.has(Stage::optimized));
  EXPECT_EQ(after.optimized()->grid, before.optimized()->grid);
  EXPECT_EQ(after.optimized()->misfit, before.optimized()->misfit);
  EXPECT_FALSE(before.warnings().empty());
  EXPECT_EQ(after.warnings(), before.warnings());
}

TEST_F(ProjectFile, KeepsAGridFromAFileWithItsMask) {
  const Grid grid = finished(harbour_project()).tfi()->grid;
  const Pipeline before = finished(project_of_grid(grid, {}));
  const Pipeline after = reopened(before);
  EXPECT_EQ(*after.project().imported_grid, grid);
  EXPECT_EQ(after.optimized()->grid, before.optimized()->grid);
  EXPECT_THAT([&] { reopened(before, "a.spl"); }, IsRefusedWith("no spline"));
}

TEST_F(ProjectFile, StageFilesHoldTheirStageAndGiveTheSameGrid) {
  for (const Smoothing method : {Smoothing::conic, Smoothing::cubic}) {
    Project project = harbour_project();
    project.spline.method = method;
    const Pipeline whole = finished(project);
    for (const std::string name : {"a.spl", "a.RLS"}) {
      Pipeline after = reopened(Pipeline(project), name);
      EXPECT_EQ(after.spline()->sides, whole.spline()->sides);
      EXPECT_EQ(after.has(Stage::arc_length), name == "a.RLS");
      after.run();
      EXPECT_EQ(after.optimized()->grid, whole.optimized()->grid);
    }
  }
}

TEST_F(ProjectFile, StageFilesOfVersionOneStillOpen) {
  for (const char* name : {"version-1.spl", "version-1.rls"}) {
    Pipeline pipeline = open_file(fixtures / name).pipeline;
    ASSERT_TRUE(pipeline.has(Stage::spline));
    pipeline.run(Stage::arc_length);
    // The swan's sides, by quadrature of the closed form.
    EXPECT_NEAR(pipeline.arc_length()->length(0), 0.910893172445, 1e-9);
    EXPECT_NEAR(pipeline.arc_length()->length(3), 3.342146708227, 1e-9);
    EXPECT_EQ(pipeline.project().spline.weights, WeightRule::piecewise);
  }
}

TEST_F(ProjectFile, AProjectOfVersionOneStillOpensWithItsOwnGrid) {
  Pipeline pipeline = open_file(fixtures / "version-1.trama").pipeline;
  pipeline.run();
  EXPECT_EQ(pipeline.project().grid.laws[0], parse_law("geometric:2"));
  EXPECT_EQ(pipeline.project().output.side_names[3], "río");
  const Grid& grid = pipeline.optimized()->grid;
  EXPECT_LT(distance(grid.at(2, 1), {3, 1}), 1e-12);
  EXPECT_TRUE(grid.is_masked(2, 1));
}

TEST_F(ProjectFile, TheSavedGridIsUsedAsItIsAndMeasuredAnew) {
  Json file = fixture("version-1.trama");
  file["blocks"][0]["grid"]["nodes"][10] = 100;
  Pipeline pipeline = open_text(with_checksum(file)).pipeline;
  pipeline.run();
  EXPECT_EQ(pipeline.optimized()->grid.at(1, 1).x, 100);
  EXPECT_FALSE(pipeline.optimized()->quality.convex());
}

TEST_F(ProjectFile, OpensHoweverItsTextIsLaidOut) {
  std::string text = "\xEF\xBB\xBF";
  for (const char letter : fixture("version-1.trama").dump(1, '\t', true)) {
    text += letter == '\n' ? "\r\n" : std::string(1, letter);
  }
  EXPECT_TRUE(open_text(text).pipeline.has(Stage::optimized));
}

TEST_F(ProjectFile, AnEditedFileIsRefusedUntilItsChecksumIsDeleted) {
  Json file = fixture("version-1.trama");
  file["blocks"][0]["options"]["tension"] = 2.5;
  EXPECT_THAT(opening(file.dump()), IsRefusedWith("does not match its checksum"));
  file.erase("checksum");
  const OpenedFile opened = open_text(file.dump());
  EXPECT_EQ(opened.pipeline.project().spline.tension, 2.5);
  EXPECT_FALSE(opened.pipeline.has(Stage::contour));
  EXPECT_EQ(opened.warnings.size(), 1U);
}

TEST_F(ProjectFile, ANewerOrForeignOrBrokenFileIsRefusedWithTheCause) {
  const std::string whole = file_content(fixtures / "version-1.trama");
  EXPECT_THAT(opening(R"({"format": "trama", "version": 3})"), IsRefusedWith("newer Trama"));
  EXPECT_THAT(opening(R"({"type": "Polygon"})"), IsRefusedWith("not one of Trama's"));
  EXPECT_THAT(opening("\n\n4\n0 0\n"), IsRefusedWith("x.trama, line 4"));
  EXPECT_THAT(opening(whole.substr(0, whole.size() / 2)), IsRefusedWith("ends too soon"));
  EXPECT_THAT(opening("[1e999]"), IsRefusedWith("too large"));
  EXPECT_THAT(opening(std::string(1'000'000, '[')), IsRefusedWith("nested"));

  Json file = fixture("version-1.trama");
  file["blocks"][0]["grid"]["size"] = {1ULL << 40U, 1ULL << 40U};
  EXPECT_THAT(opening(with_checksum(file)), IsRefusedWith("do not make a grid"));
  file["blocks"][0]["outline"]["shore"].push_back(1);
  EXPECT_THAT(opening(with_checksum(file)), IsRefusedWith("damaged at .blocks[0].outline.shore"));
  file["blocks"].push_back(file["blocks"][0]);
  EXPECT_THAT(opening(with_checksum(file)), IsRefusedWith("2 blocks"));
}

TEST_F(ProjectFile, AnyOneValueMayBeWrongWithoutACrash) {
  int refusals = 0;
  for (const char* name : {"version-1.trama", "version-1.rls"}) {
    const Json file = fixture(name);
    const Json leaves = file.flatten();
    for (const auto& leaf : leaves.items()) {
      const Json::json_pointer path(leaf.key());
      if (leaf.value().is_number() && path.back() != "0" && path.back() != "version") {
        continue;  // One number of each list is enough.
      }
      for (const Json::json_pointer& part : {path, path.parent_pointer()}) {
        for (const Json& wrong : {Json(-1), Json("x"), Json::array(), Json(1ULL << 60U)}) {
          Json damaged = file;
          damaged[part.empty() ? path : part] = wrong;
          try {
            open_text(with_checksum(damaged));
          } catch (const Error&) {
            ++refusals;
          }
        }
      }
    }
  }
  EXPECT_GT(refusals, 500);
}

}  // namespace
}  // namespace trama

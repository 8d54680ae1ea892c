#include "project/remedy.h"

#include "project/projects.h"

namespace trama {
namespace {

std::vector<std::string> options_offered(const Message& warning) {
  std::vector<std::string> offered;
  for (const Remedy& remedy : remedies_in(warning)) {
    offered.push_back(remedy.options);
  }
  return offered;
}

TEST(Remedy, IsEachRunOfOptionsWithValuesThatAWarningSuggests) {
  EXPECT_THAT(options_offered(message("turn (--layout lattice), or more (--cells %1)", 400)),
              testing::ElementsAre("--layout lattice", "--cells 400"));
  EXPECT_THAT(options_offered(message("try --g2 --side all=auto --offset -2; then wait")),
              testing::ElementsAre("--g2 --side all=auto --offset -2"));
  EXPECT_THAT(
      options_offered(message("less (--tension), (--cells N), (--odd 1), no --cells 3 (--")),
      testing::IsEmpty());
}

TEST(Remedy, DropsWhatTheNewLayoutCannotHonourAndKeepsTheCountOfCells) {
  Project project = harbour_project();
  project.grid.laws[0] = parse_law("uniform");
  project.optimize = {Functional::area, BoundaryMotion::fixed, 1e-3};
  project = with_remedy(project, {"--layout lattice"});
  EXPECT_NO_THROW(validate_options(project));
  EXPECT_EQ(chosen_layout(project), Layout::lattice);
  EXPECT_EQ(project.grid.cells, 48U);
  EXPECT_EQ(project.optimize.alpha, 1e-3);
}

TEST(Remedy, EveryWarningOfAPoorBlockHasAPlaceAndOffersALattice) {
  Project project = plain_project(rectangle_of(300, 10));
  project.outline.islands = {{{100, 0.1}, {130, 0.1}, {130, 9.9}, {100, 9.9}}};
  const Pipeline pipeline = finished(project);
  EXPECT_EQ(pipeline.optimized()->verdict, Verdict::poor);
  EXPECT_EQ(pipeline.optimized()->quality.pieces, 2U);
  ASSERT_EQ(pipeline.warnings().size(), 2U);
  for (const Message& warning : pipeline.warnings()) {
    EXPECT_TRUE(warning.place.point);
    EXPECT_THAT(options_offered(warning), testing::Contains("--layout lattice"));
  }
}

}  // namespace
}  // namespace trama

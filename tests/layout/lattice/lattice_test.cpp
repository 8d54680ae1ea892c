#include <gmock/gmock.h>

#include "grid/cell.h"
#include "layout/lattice/meshed.h"

namespace trama {
namespace {

using shapes::box;
using shapes::disc;
using testing::HasSubstr;

std::string warnings_of(const Mesh& mesh) {
  std::string text;
  for (const Message& warning : mesh.warnings) {
    text += warning.text() + "\n";
  }
  return text;
}

/// The root of the mean area of the wet cells whose centre `counts`.
template <typename Counts>
double mean_size(const Grid& grid, const Counts& counts) {
  const std::vector<double> areas = cell_values(grid, Measure::area);
  double sum = 0;
  double count = 0;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j) && counts(cell_centre(grid, i, j))) {
        sum += areas[j * (grid.ni - 1) + i];
        ++count;
      }
    }
  }
  return std::sqrt(sum / count);
}

TEST(Lattice, ARectangleGetsItsSquares) {
  const Mesh mesh = meshed(project_for({box({0, 0}, {6, 2})}, 300));
  EXPECT_EQ(mesh.quality.wet_cells, 300);
  EXPECT_EQ(rim_corners(mesh.grid), 4);
  EXPECT_NEAR(mesh.quality.min_scaled_jacobian, 1, 1e-3);
  EXPECT_NEAR(mesh.misfit, 0, 1e-4);
}

TEST(Lattice, TheRimTurnsOnlyWhereTheWaterDoes) {
  EXPECT_EQ(rim_corners(meshed(project_for({shapes::river()}, 3000)).grid), 4);
  EXPECT_EQ(rim_corners(meshed(project_for({shapes::spiral()}, 3000)).grid), 4);
  EXPECT_EQ(rim_corners(meshed(project_for(shapes::slanting_basin(), 3000)).grid), 6);
  EXPECT_EQ(rim_corners(meshed(project_for(shapes::confluence(), 3000)).grid), 8);
}

TEST(Lattice, ManyArmsDoNotCrowdEachOtherInTheArray) {
  const Mesh mesh = meshed(project_for(shapes::fjords(), 20'000));
  EXPECT_GE(mesh.quality.min_scaled_jacobian, 0.53);
  EXPECT_LE(mesh.quality.max_aspect_ratio, 4.5);
  EXPECT_LE(mesh.quality.max_growth, 2);
}

TEST(Lattice, AnIslandIsFittedAndNamed) {
  const Mesh mesh = meshed(project_for({box({-4, -2}, {4, 2}), {disc({}, 1)}}, 3000));
  ASSERT_EQ(mesh.boundaries.size(), 2);
  EXPECT_EQ(mesh.boundaries[0].name, "shore");
  EXPECT_EQ(mesh.boundaries[1].name, "islands");
  const Ring island = loop_ring(mesh.grid, mesh.boundaries[1].edges);
  for (const Point node : island) {
    EXPECT_NEAR(norm(node), 1, 0.01);
  }
  EXPECT_NEAR(signed_area(island), -std::numbers::pi, 0.02);
}

TEST(Lattice, WhatIsTooSmallIsNamedWithItsPlace) {
  const Ring shore{{0, 0}, {5, 0}, {5, -2}, {5.02, -2}, {5.02, 0}, {10, 0}, {10, 10}, {0, 10}};
  const Mesh mesh = meshed(project_for({shore, {box({7, 7}, {7.1, 7.1})}}, 1000));
  EXPECT_THAT(warnings_of(mesh),
              HasSubstr("islands smaller than a cell are left out: 1, the largest at (7"));
  EXPECT_THAT(warnings_of(mesh), HasSubstr("inlets narrower than half a cell are left out: 1"));
  EXPECT_EQ(rim_loops(mesh.grid).size(), 1);
}

TEST(Lattice, ANarrowStraitKeepsTheWaterBehindIt) {
  const Mesh mesh = meshed(project_for(shapes::dumbbell(), 300));
  EXPECT_EQ(mesh.quality.pieces, 1);
  EXPECT_LT(mesh.misfit, 0.02);
}

TEST(Lattice, ThinLandDoesNotBecomeAPassage) {
  const Mesh mesh = meshed(project_for(shapes::breakwater(), 1000));
  const Ring rim = loop_ring(mesh.grid, mesh.boundaries[0].edges);
  double banks = 0;
  for (std::size_t k = 0; k < rim.size(); ++k) {
    const Point next = rim[(k + 1) % rim.size()];
    banks += std::abs(rim[k].x - 4) < 0.3 && rim[k].y < 7 ? std::abs(next.y - rim[k].y) : 0;
  }
  EXPECT_GT(banks, 11);
  EXPECT_TRUE(mesh.quality.convex());
}

TEST(Lattice, CellsHaveTheSizesAskedFor) {
  const Point centre{300, -200};
  const Mesh mesh = meshed({.outline = {disc({}, 1000)},
                            .layout = {.cell_size = 30, .refinements = {{centre, 120, 3}}}});
  EXPECT_EQ(mesh.layout, Layout::lattice);
  EXPECT_NEAR(mean_size(mesh.grid, [&](Point at) { return distance(at, centre) < 120; }), 10, 1);
  EXPECT_NEAR(mean_size(mesh.grid, [&](Point at) { return distance(at, centre) > 500; }), 30, 3);
}

TEST(Lattice, RefinedCellsCountTowardsTheNumberAskedFor) {
  Project project = project_for({disc({}, 1000)}, 3000);
  project.layout.refinements = {{{}, 300, 3}};
  EXPECT_NEAR(static_cast<double>(meshed(project).quality.wet_cells), 3000, 300);
}

TEST(Lattice, ACellSizeThatCannotBeMeantIsRefused) {
  EXPECT_THROW(meshed({.outline = {disc({}, 1)}, .layout = {.cell_size = 4000}}), UsageError);
  EXPECT_THROW(meshed({.outline = {disc({}, 1e6)}, .layout = {.cell_size = 0.01}}), UsageError);
}

TEST(Lattice, AnOffsetMovesTheIslandsToo) {
  Project project = project_for({disc({}, 4), {disc({}, 1.5)}}, 2000);
  project.spline.offset = 0.5;
  const Mesh mesh = meshed(project);
  EXPECT_NEAR(signed_area(loop_ring(mesh.grid, mesh.boundaries.at(0).edges)),
              4.5 * 4.5 * std::numbers::pi, 0.2);
  EXPECT_NEAR(signed_area(loop_ring(mesh.grid, mesh.boundaries.at(1).edges)), -std::numbers::pi,
              0.1);
  EXPECT_EQ(mesh.verdict, Verdict::good);
}

TEST(Lattice, SmoothingThatIsAskedForRoundsTheIslandsToo) {
  Project project = project_for({box({-4, -4}, {4, 4}), {box({-1, -1}, {1, 1})}}, 3000);
  const auto island_area = [&] {
    const Mesh mesh = meshed(project);
    return -signed_area(loop_ring(mesh.grid, mesh.boundaries.at(1).edges));
  };
  EXPECT_NEAR(island_area(), 4, 0.01);
  project.spline.tension = 0.5;
  // Each corner is cut at a third of its edges by a parabola, which takes a third of that triangle.
  EXPECT_NEAR(island_area(), 4 - 4 * (2.0 / 9) / 3, 0.03);
}

TEST(Lattice, IslandsThatOverlapOrLeaveTheWaterAreUnited) {
  const Mesh mesh = meshed(project_for(
      {box({0, 0}, {10, 10}),
       {box({2, 2}, {5, 5}), box({4, 4}, {6, 6}), box({3, 3}, {3.5, 3.5}), box({8, 8}, {11, 9})}},
      2000));
  EXPECT_TRUE(mesh.quality.convex());
  EXPECT_EQ(rim_loops(mesh.grid).size(), 2);
  EXPECT_NEAR(-signed_area(loop_ring(mesh.grid, mesh.boundaries.at(1).edges)), 12, 0.1);
}

TEST(Lattice, AnyRaggedWaterIsOneConvexBodyWhereverItLies) {
  for (unsigned seed = 1; seed <= 12; ++seed) {
    Outline outline =
        seed % 2 == 0 ? shapes::archipelago(seed) : Outline{shapes::ragged_lake(800, seed)};
    const double scale = std::pow(10.0, static_cast<double>(seed) - 6);
    const auto move = [&](Ring& ring) {
      ring = shapes::placed(ring, {900 * scale, -50 * scale}, scale, seed);
    };
    move(outline.shore);
    std::for_each(outline.islands.begin(), outline.islands.end(), move);
    const Mesh mesh = meshed(project_for(outline, std::size_t{1} << seed));
    EXPECT_TRUE(mesh.quality.convex()) << seed;
    EXPECT_EQ(mesh.quality.pieces, 1) << seed;
    EXPECT_GT(mesh.quality.min_scaled_jacobian, 0.35) << seed;
  }
}

TEST(Lattice, TheThreadCountChangesNoBit) {
  const Project project = project_for(shapes::archipelago(), 6000);
  set_thread_count(1);
  const Grid alone = meshed(project).grid;
  set_thread_count(0);
  EXPECT_TRUE(meshed(project).grid == alone);
}

TEST(Lattice, ProgressRisesAndCanBeCancelled) {
  std::stop_source stop;
  std::vector<double> fractions;
  const auto watch = [&](double fraction) {
    fractions.push_back(fraction);
    if (fraction > 0.6) {
      stop.request_stop();
    }
  };
  Pipeline pipeline(project_for(shapes::archipelago(), 3000));
  EXPECT_THROW(pipeline.run(Stage::optimized, {watch, stop.get_token()}), Cancelled);
  EXPECT_GT(fractions.size(), 5);
  EXPECT_TRUE(std::is_sorted(fractions.begin(), fractions.end()));
  EXPECT_FALSE(pipeline.has(Stage::tfi));
}

TEST(AutomaticLayout, TakesOneBlockOnlyWhereThatIsGood) {
  const Mesh plain = meshed(project_for({{{0, 0}, {5, 0}, {6, 3}, {0, 4}}}, 0, Layout::automatic));
  EXPECT_EQ(plain.layout, Layout::single);
  EXPECT_NEAR(static_cast<double>(plain.quality.wet_cells), 5000, 1000);
  const Mesh branching = meshed(project_for(shapes::comb(), 0, Layout::automatic));
  EXPECT_EQ(branching.layout, Layout::lattice);
  EXPECT_EQ(branching.verdict, Verdict::good);
}

TEST(AutomaticLayout, AnOptionThatTheLayoutCannotHonourNamesOneThatCan) {
  Project project = project_for({shapes::oval()}, 100);
  project.grid.laws[0] = parse_law("uniform");
  EXPECT_THAT([&] { validate_options(project); },
              testing::ThrowsMessage<UsageError>(HasSubstr("--layout single")));
}

}  // namespace
}  // namespace trama

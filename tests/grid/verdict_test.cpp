#include "grid/verdict.h"

#include <algorithm>
#include <numbers>
#include <random>

#include "base/ring_locator.h"
#include "contour/cover.h"
#include "grid/measures.h"
#include "grid/topology.h"
#include "support/plain_region.h"

namespace trama {
namespace {

using Passed = Shortcoming::Limit;

Grid mapped_grid(std::size_t ni, std::size_t nj, const auto& map) {
  Grid grid{.ni = ni, .nj = nj};
  for (std::size_t j = 0; j < nj; ++j) {
    for (std::size_t i = 0; i < ni; ++i) {
      grid.nodes.push_back(map(static_cast<double>(i), static_cast<double>(j)));
    }
  }
  return grid;
}

Grid unit_squares(std::size_t columns, std::size_t rows) {
  Grid grid = mapped_grid(columns + 1, rows + 1, [](double i, double j) { return Point{i, j}; });
  grid.masked.resize(grid.cell_count());
  return grid;
}

/// The top row first, with `#` for a dry cell.
Grid drawn_grid(const std::vector<std::string>& rows) {
  Grid grid = unit_squares(rows[0].size(), rows.size());
  for (std::size_t k = 0; k < grid.masked.size(); ++k) {
    grid.masked[k] = rows[rows.size() - 1 - k / rows[0].size()][k % rows[0].size()] == '#' ? 1 : 0;
  }
  return grid;
}

Ring box_ring(Point low, Point high) { return {low, {high.x, low.y}, high, {low.x, high.y}}; }

std::vector<Shortcoming> judged_alone(Mesh& mesh, const Judging& judging = {}) {
  return judge(mesh, WetRim(mesh.grid).rings, judging);
}

TEST(WetQuality, IgnoresMaskedCellsHoweverFolded) {
  Grid grid = drawn_grid({"..##", "..##", "...."});
  grid.at(4, 3) = {-5, -7};
  grid.at(3, 2) = {1, 1};
  const Quality quality = measure_quality(grid);
  EXPECT_TRUE(quality.convex());
  EXPECT_EQ(quality.wet_cells, 8U);
  for (const double one : {quality.min_area_ratio, quality.min_scaled_jacobian, quality.max_growth,
                           quality.max_size_ratio, quality.min_cell_size, quality.max_cell_size}) {
    EXPECT_EQ(one, 1);
  }
  EXPECT_EQ(quality.max_cosine, 0);
}

TEST(WetQuality, CountsBodiesThatShareNoEdge) {
  EXPECT_EQ(measure_quality(drawn_grid({"....", ".#..", ".##.", "...."})).pieces, 1U);
  EXPECT_EQ(measure_quality(drawn_grid({".#", "#."})).pieces, 2U);
  EXPECT_EQ(measure_quality(drawn_grid({".....", ".###.", ".#.#.", ".###.", "....."})).pieces, 2U);
  EXPECT_EQ(measure_quality(drawn_grid({"##"})).pieces, 0U);
}

TEST(WetQuality, OfShearedGrowingCellsFollowsFromTheirMap) {
  const Quality quality = measure_quality(mapped_grid(4, 3, [](double i, double j) {
    return Point{std::pow(3, i) + 0.6 * j, 0.8 * j};
  }));
  EXPECT_NEAR(quality.max_cosine, 0.6, 1e-12);
  EXPECT_NEAR(quality.max_growth, 3, 1e-12);
  EXPECT_NEAR(quality.min_cell_size, std::sqrt(2 * 0.8), 1e-12);
  EXPECT_NEAR(quality.max_cell_size, std::sqrt(18 * 0.8), 1e-12);
}

TEST(WetQuality, TheBanksOfARoundedCutDoNotOverlap) {
  Grid ring = mapped_grid(41, 9, [](double i, double j) {
    const double angle = -i * std::numbers::pi / 20;
    return (1 + j / 4) * Point{std::cos(angle), std::sin(angle)};
  });
  for (std::size_t j = 0; j < ring.nj; ++j) {
    ring.at(40, j).y = j % 2 == 0 ? 1e-7 : -1e-7;
  }
  EXPECT_TRUE(measure_quality(ring).convex());
  ring.at(40, 3).y = 0.05;
  ring.at(40, 4).y = -0.05;
  EXPECT_TRUE(measure_quality(ring).overlap);
}

TEST(GroundMisfit, OfTwoRandomMasksIsTheCountOfCellsInOnlyOne) {
  std::mt19937 random(5);
  for (int trial = 0; trial < 40; ++trial) {
    Grid water = unit_squares(3 + random() % 20, 3 + random() % 20);
    Grid cover = water;
    double astray = 0;
    for (std::size_t k = 1; k < water.masked.size(); ++k) {
      water.masked[k] = random() % 3 == 0 ? 1 : 0;
      cover.masked[k] = random() % 2 == 0 ? 1 : 0;
      astray += water.masked[k] != cover.masked[k] ? 1 : 0;
    }
    const std::vector<Ring> rings = WetRim(water).rings;
    ASSERT_NEAR(ground_misfit(rings, WetRim(cover).rings),
                astray / static_cast<double>(std::ranges::count(water.masked, 0)), 1e-9);
    const RingLocator locator(rings, 1 + random() % 5000);
    for (std::size_t k = 0; k < water.masked.size(); ++k) {
      const Point corner = water.at(k % (water.ni - 1), k / (water.ni - 1));
      ASSERT_EQ(locator.winding(corner + Point{0.01, 0.98}), 1 - water.masked[k]);
    }
  }
}

TEST(GroundMisfit, CountsIslandsThatOverlapOrStickOutOnce) {
  const std::vector<Ring> islands{box_ring({1, 1}, {3, 3}), box_ring({2, 2}, {4, 4}),
                                  box_ring({9, 5}, {12, 7})};
  const std::vector<Ring> cover{rectangle_of(10, 10)};
  EXPECT_NEAR(ground_misfit(water_rings(cover[0], islands), cover), 9. / 91, 1e-9);
}

TEST(Verdict, AnIslandUnderWetCellsIsMisfitAndLandAndIsPlaced) {
  Mesh mesh{unit_squares(20, 10)};
  const std::vector<Ring> island{box_ring({12, 2}, {16, 6})};
  const auto found = judge(mesh, water_rings(rectangle_of(20, 10), island), {});
  EXPECT_NEAR(mesh.misfit, 16. / 184, 1e-9);
  EXPECT_EQ(mesh.cells_on_land, 16U);
  EXPECT_EQ(mesh.verdict, Verdict::poor);
  ASSERT_EQ(found.size(), 2U);
  for (const Shortcoming& one : found) {
    EXPECT_LT(distance(one.place, {14, 4}), 2.9);
  }
  mask_islands(mesh.grid, island);
  EXPECT_TRUE(judge(mesh, water_rings(rectangle_of(20, 10), island), {}).empty());
  EXPECT_EQ(mesh.verdict, Verdict::good);
}

TEST(Verdict, NamesTheSmallerPieceUnlessAJointTiesItOn) {
  Mesh mesh{drawn_grid({"....#.", "....#."})};
  const auto found = judged_alone(mesh);
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].limit, Passed::pieces);
  EXPECT_EQ(found[0].place.x, 5.5);
  mesh.joints = {{{{0, 0}, {0, 2}}, {{6, 0}, {6, 2}}}};
  EXPECT_TRUE(judged_alone(mesh).empty());
  EXPECT_EQ(mesh.quality.pieces, 1U);
}

TEST(Verdict, AGrazeIsPoorWhereAllowedAndADeeperOverlapAlwaysInvalid) {
  const auto verdict_at = [](double depth, bool allows_grazes) {
    Mesh mesh{drawn_grid({".#."})};
    for (std::size_t k : {2U, 3U, 6U, 7U}) {
      mesh.grid.nodes[k] += {-1 - depth, 0.1};
    }
    judged_alone(mesh, {.allows_grazes = allows_grazes});
    return mesh.verdict;
  };
  EXPECT_EQ(verdict_at(0.2, false), Verdict::invalid);
  EXPECT_EQ(verdict_at(0.2, true), Verdict::poor);
  EXPECT_EQ(verdict_at(0.7, true), Verdict::invalid);
}

TEST(Verdict, TurnsPoorAtEachLimitOfShape) {
  const auto limits_passed = [](const auto& map) {
    Mesh mesh{mapped_grid(3, 3, map)};
    std::vector<Passed> limits;
    for (const Shortcoming& one : judged_alone(mesh)) {
      limits.push_back(one.limit);
    }
    EXPECT_EQ(mesh.verdict, limits.empty() ? Verdict::good : Verdict::poor);
    return limits;
  };
  for (const double over : {0.98, 1.02}) {
    const auto only = [&](Passed limit) {
      return over > 1 ? std::vector{limit} : std::vector<Passed>{};
    };
    const Point slant{std::sqrt(1 - std::pow(0.2 / over, 2)), 0.2 / over};
    EXPECT_EQ(limits_passed([&](double i, double j) {
                return Point{i, 0} + j * slant;
              }),
              only(Passed::worst_corner));
    EXPECT_EQ(limits_passed([&](double i, double j) {
                return Point{i, 10 * over * j};
              }),
              only(Passed::aspect_ratio));
    EXPECT_EQ(limits_passed([&](double i, double j) {
                return Point{std::pow(2 * over, i), j};
              }),
              only(Passed::growth));
  }
  Mesh folded{mapped_grid(3, 3, [](double i, double j) { return Point{j, i}; })};
  judged_alone(folded);
  EXPECT_EQ(folded.verdict, Verdict::invalid);
}

TEST(Verdict, ExcusesOnlyTheStretchingThatWasAskedFor) {
  const auto layered = [](double width) {
    Grid grid = mapped_grid(5, 9, [&](double i, double j) {
      return Point{width * i / 4, (std::pow(3, j) - 1) / 6560};
    });
    for (std::size_t j = 0; j < grid.nj; ++j) {
      grid.spacing.fractions[1].push_back(grid.at(0, j).y);
    }
    grid.spacing.fractions[3] = grid.spacing.fractions[1];
    return Mesh{grid};
  };
  Mesh mesh = layered(1);
  EXPECT_TRUE(judged_alone(mesh).empty());
  mesh.grid.spacing = {};
  EXPECT_EQ(judged_alone(mesh).size(), 2U);
  EXPECT_TRUE(judged_alone(mesh, {.any_stretching = true}).empty());
  mesh = layered(50);
  EXPECT_EQ(judged_alone(mesh).at(0).limit, Passed::aspect_ratio);
}

}  // namespace
}  // namespace trama

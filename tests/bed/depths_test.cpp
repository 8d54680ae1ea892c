#include <algorithm>
#include <random>

#include "bed/bed_cells.h"
#include "bed/beds.h"

namespace trama {
namespace {

Bed bed_with(const Grid& grid, const Relief& depth) {
  Bed bed{.centres = BedCells(grid).centres};
  std::ranges::transform(bed.centres, std::back_inserter(bed.depths), depth);
  return bed;
}

TEST(Depths, APlaneBedStaysOneAtEveryNode) {
  Mesh mesh{squares({0, 0}, 2, 6, 5)};
  const auto plane = [](Point point) { return 3 + point.x / 4 + point.y; };
  set_depths(mesh, {}, bed_with(mesh.grid, plane), 1, 1);
  const std::vector<double>& depths = mesh.field(depth_name, Field::Location::nodes)->values;
  for (std::size_t node = 0; node < mesh.grid.nodes.size(); ++node) {
    EXPECT_NEAR(depths.at(node), plane(mesh.grid.nodes[node]), 1e-12);
  }
  const BedFacts facts = bed_facts(mesh, {}, nullptr, 1).value_or(BedFacts{});
  EXPECT_DOUBLE_EQ(facts.volume, 120 * plane({6, 5}));
  EXPECT_DOUBLE_EQ(facts.rx0, 2 / (4.25 + 6.25));
}

TEST(Depths, TwoCellsShareTheirWaterAtTheSlopeAskedFor) {
  Mesh mesh{squares({0, 0}, 1, 2, 1)};
  const Bed bed{.depths = {-5, 19}};
  set_depths(mesh, {}, bed, 1, 0.2);
  EXPECT_THAT(mesh.field(depth_name, Field::Location::cells)->values,
              testing::Pointwise(testing::DoubleNear(0.03), {8, 12}));
  EXPECT_DOUBLE_EQ(bed_facts(mesh, {}, &bed, 1).value_or(BedFacts{}).rx0_unsmoothed, 0.9);
}

TEST(Depths, SmoothingKeepsTheVolumeAndTheRangeOfAnyBed) {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> share(0, 1);
  for (const double rx0 : {0.05, 0.2, 0.6}) {
    Mesh mesh{squares({1, 1}, 1, 30, 20)};
    for (Point& node : mesh.grid.nodes) {
      node.x *= node.x;
    }
    for (std::size_t cell = 0; cell < mesh.grid.cell_count(); ++cell) {
      mesh.grid.masked.push_back(share(random) < 0.2 ? 1 : 0);
    }
    set_depths(mesh, {}, bed_with(mesh.grid, [&](Point) { return std::pow(5000, share(random)); }),
               2, 1);
    const BedFacts before = bed_facts(mesh, {}, nullptr, 2).value_or(BedFacts{});
    smooth_depths(mesh, {}, rx0);
    const BedFacts after = bed_facts(mesh, {}, nullptr, 2).value_or(BedFacts{});
    EXPECT_GT(before.rx0, 0.99);
    EXPECT_LE(after.rx0, rx0);
    EXPECT_GT(after.rx0, 0.98 * rx0);
    EXPECT_NEAR(after.volume / before.volume, 1, 1e-12);
    EXPECT_GE(after.min_depth, 2);
    EXPECT_LE(after.max_depth, before.max_depth);
  }
}

TEST(Depths, TheVolumeIsMeasuredOnTheGround) {
  // Web Mercator stretches lengths by about 2 at 60 degrees north; EPSG:2272 is in survey feet.
  for (const auto& [crs, low, metres] : {std::tuple{"EPSG:3857", Point{0, 8'399'738}, 0.5008},
                                         {"EPSG:2272", Point{2'690'000, 240'000}, 0.3048}}) {
    Mesh mesh{squares(low, 10, 10, 10)};
    set_depths(mesh, {crs}, bed_with(mesh.grid, [](Point) { return 3; }), 1, 1);
    EXPECT_NEAR(
        bed_facts(mesh, {crs}, nullptr, 1).value_or(BedFacts{}).volume / (3e4 * metres * metres), 1,
        2e-3);
  }
}

}  // namespace
}  // namespace trama

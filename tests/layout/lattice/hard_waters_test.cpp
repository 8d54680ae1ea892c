#include <gtest/gtest.h>

#include "layout/lattice/meshed.h"

namespace trama {
namespace {

constexpr std::size_t guarded_cells = 4000;

class HardWaters : public testing::TestWithParam<std::size_t> {
 protected:
  shapes::HardWater water = shapes::hard_waters()[GetParam()];
};

TEST_P(HardWaters, TheLatticeIsGood) {
  const Mesh mesh = meshed(project_for(water.outline, guarded_cells));
  EXPECT_EQ(mesh.verdict, Verdict::good);
  EXPECT_NEAR(static_cast<double>(mesh.quality.wet_cells), guarded_cells, 0.1 * guarded_cells);
  EXPECT_LE(mesh.misfit, water.lattice_misfit);
  EXPECT_GE(mesh.quality.min_scaled_jacobian, 0.45);
  EXPECT_LE(mesh.quality.max_aspect_ratio, 5);
  EXPECT_LE(mesh.quality.max_growth, 2.2);
}

TEST_P(HardWaters, TheOrthogonalGridKeepsItsLimits) {
  const Mesh mesh = meshed(project_for(water.outline, guarded_cells, Layout::orthogonal));
  EXPECT_TRUE(mesh.quality.convex());
  EXPECT_EQ(mesh.quality.pieces, 1);
  EXPECT_NEAR(static_cast<double>(mesh.quality.wet_cells), guarded_cells, 0.15 * guarded_cells);
  EXPECT_LE(mesh.quality.max_cosine, 0.02);
  EXPECT_LE(mesh.quality.max_growth, 1.2);
  EXPECT_LE(mesh.misfit, 0.05);
}

TEST_P(HardWaters, OneBlockIsConvex) {
  const Mesh mesh = meshed(project_for(water.outline, guarded_cells, Layout::single));
  EXPECT_TRUE(mesh.quality.convex());
  EXPECT_LE(mesh.misfit, 0.15);
}

INSTANTIATE_TEST_SUITE_P(Layouts, HardWaters,
                         testing::Range(std::size_t{0}, shapes::hard_waters().size()),
                         [](const auto& one) { return shapes::hard_waters()[one.param].name; });

}  // namespace
}  // namespace trama

#include "support/shapes.h"

#include <gtest/gtest.h>

#include "optimize/meshing.h"

namespace trama {

struct Kind {
  const char* name;
  Ring ring;
  double least_worst_corner;
};

void PrintTo(const Kind& kind, std::ostream* out) { *out << kind.name; }

class EachKindOfShape : public testing::TestWithParam<Kind> {};

TEST_P(EachKindOfShape, GetsAConvexGridThatFits) {
  const Region region(GetParam().ring);
  const Grid grid = region.mesh({.cells = 4000});
  const Quality quality = measure_quality(grid);
  EXPECT_TRUE(quality.convex());
  EXPECT_GT(quality.min_scaled_jacobian, GetParam().least_worst_corner);
  EXPECT_LT(region.misfit_of(grid), 0.02);
}

TEST_P(EachKindOfShape, GetsAConvexGridHoweverFewItsNodes) {
  const Region region(GetParam().ring);
  for (const auto& [ni, nj] : {std::pair{20U, 20U}, {7U, 5U}, {3U, 30U}, {2U, 2U}}) {
    EXPECT_TRUE(measure_quality(region.mesh({.ni = ni, .nj = nj})).convex()) << ni << "x" << nj;
  }
}

INSTANTIATE_TEST_SUITE_P(Optimize, EachKindOfShape,
                         testing::Values(Kind{"triangle", {{0, 0}, {4, 0}, {1, 3}}, 0.05},
                                         Kind{"oval", shapes::oval(), 0.01},
                                         Kind{"river", shapes::river(), 0.8},
                                         Kind{"spiral", shapes::spiral(), 0.8},
                                         Kind{"reservoir", shapes::reservoir(), 0.15},
                                         Kind{"lagoon", shapes::lagoon(), 0.2},
                                         Kind{"slit", shapes::slit_box(), 0.3},
                                         Kind{"ragged", shapes::ragged_lake(20'000), 0.3}),
                         testing::PrintToStringParamName());

}  // namespace trama

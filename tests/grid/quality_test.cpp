#include "trama/quality.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

#include "support/plain_region.h"

namespace trama {
namespace {

template <typename Map>
Grid grid_of_map(std::size_t ni, std::size_t nj, Map map) {
  Grid grid{.ni = ni, .nj = nj};
  for (std::size_t j = 0; j < nj; ++j) {
    for (std::size_t i = 0; i < ni; ++i) {
      grid.nodes.push_back(map(static_cast<double>(i), static_cast<double>(j)));
    }
  }
  return grid;
}

Grid shaken_lattice() {
  std::mt19937 random(7);
  std::uniform_real_distribution<double> shake(-0.3, 0.3);
  return grid_of_map(130, 210, [&](double i, double j) {
    return Point{i + shake(random), j + shake(random)};
  });
}

TEST(Quality, OfParallelogramsFollowsFromTheirAngle) {
  const Grid grid = grid_of_map(4, 3, [](double i, double j) {
    return Point{3 * i + j / 2, j * std::sqrt(0.75)};
  });
  const Quality quality = measure_quality(grid);
  EXPECT_TRUE(quality.convex());
  EXPECT_NEAR(quality.min_area_ratio, 1, 1e-12);
  EXPECT_NEAR(quality.min_scaled_jacobian, std::sqrt(0.75), 1e-12);
  EXPECT_NEAR(quality.mean_scaled_jacobian, std::sqrt(0.75), 1e-12);
  EXPECT_NEAR(quality.max_aspect_ratio, 3, 1e-12);
  EXPECT_NEAR(quality.max_skew, 1. / 3, 1e-12);
  EXPECT_NEAR(quality.max_size_ratio, 1, 1e-12);
  EXPECT_NEAR(cell_values(grid, Measure::orthogonality)[4], 30, 1e-12);
  EXPECT_NEAR(cell_values(grid, Measure::area)[4], 3 * std::sqrt(0.75), 1e-12);
}

TEST(Quality, TellsAFoldedCellFromASmallOne) {
  const Grid small{3, 2, {{0, 0}, {1e-6, 0}, {2, 0}, {0, 1}, {1e-6, 1}, {2, 1}}};
  EXPECT_TRUE(measure_quality(small).convex());
  EXPECT_EQ(measure_quality(small, 1e-4).non_convex_cells, 1U);
  EXPECT_EQ(measure_quality(small, 1e-4).folded_cells, 0U);

  const Grid pinched{3, 2, {{0, 0}, {1e-6, 0}, {2, 0}, {0, 1}, {1, 1}, {2, 1}}};
  EXPECT_EQ(measure_quality(pinched).non_convex_cells, 1U);
  EXPECT_TRUE(measure_quality(pinched, 1e-7).convex());
  const Grid flat{2, 2, {{0, 0}, {2, 0}, {0, 2}, {1 + 1e-6, 1}}};
  EXPECT_EQ(measure_quality(flat).non_convex_cells, 1U);

  const Grid dart{3, 2, {{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}, {1.2, 0.2}}};
  const Quality quality = measure_quality(dart);
  EXPECT_EQ(quality.folded_cells, 1U);
  EXPECT_EQ(quality.worst_cell, (CellIndex{1, 0}));
  EXPECT_NEAR(quality.min_area_ratio, -0.6 / 0.6, 1e-12);
  EXPECT_EQ(quality.max_skew, 1);
}

TEST(Quality, ASpiralOfConvexCellsThatLapsItselfIsNotConvex) {
  const auto spiral = [](std::size_t nodes) {
    return measure_quality(grid_of_map(nodes, 3, [](double i, double j) {
      return (5 - j + i / 100) * Point{std::cos(i / 10), std::sin(i / 10)};
    }));
  };
  EXPECT_TRUE(spiral(60).convex());
  EXPECT_EQ(spiral(70).non_convex_cells, 0U);
  EXPECT_FALSE(spiral(70).convex());
}

TEST(Quality, AClockwiseOrCollapsedGridIsNotConvexAndStaysFinite) {
  const Quality mirrored = measure_quality(grid_of_map(3, 3, [](double i, double j) {
    return Point{j, i};
  }));
  EXPECT_EQ(mirrored.folded_cells, 4U);
  const Quality point = measure_quality(grid_of_map(3, 3, [](double, double) {
    return Point{1, 1};
  }));
  EXPECT_EQ(point.non_convex_cells, 4U);
  EXPECT_TRUE(std::isfinite(point.min_area_ratio + point.mean_scaled_jacobian +
                            point.max_aspect_ratio + point.max_size_ratio));
  EXPECT_THAT([] { return measure_quality({3, 3}); }, IsRefusedWith("do not make a grid"));
}

TEST(Quality, AgreesWithTheValuesOfItsCells) {
  const Grid grid = shaken_lattice();
  const Quality quality = measure_quality(grid);
  const auto largest = [&](Measure measure) {
    const std::vector<double> values = cell_values(grid, measure);
    return *std::max_element(values.begin(), values.end());
  };
  const std::vector<double> sines = cell_values(grid, Measure::scaled_jacobian);
  const std::vector<double> ratios = cell_values(grid, Measure::area_ratio);
  EXPECT_EQ(sines[quality.worst_cell.j * 129 + quality.worst_cell.i],
            *std::min_element(sines.begin(), sines.end()));
  EXPECT_NEAR(quality.mean_scaled_jacobian, std::reduce(sines.begin(), sines.end()) / (129 * 209),
              1e-12);
  EXPECT_GT(quality.non_convex_cells, 0U);
  EXPECT_EQ(quality.non_convex_cells,
            static_cast<std::size_t>(std::count_if(ratios.begin(), ratios.end(),
                                                   [](double ratio) { return ratio <= 1e-5; })));
  EXPECT_EQ(quality.max_aspect_ratio, largest(Measure::aspect_ratio));
  EXPECT_EQ(quality.max_skew, largest(Measure::skew));
  EXPECT_EQ(quality.max_size_ratio, largest(Measure::size_ratio));
}

TEST(Quality, SeesAJumpInSizeBetweenAnyTwoRows) {
  for (int row = 1; row < 39; ++row) {
    const Grid grid = grid_of_map(600, 40, [&](double i, double j) {
      return Point{i, j + 2 * std::max(0.0, j - row)};
    });
    EXPECT_EQ(measure_quality(grid).max_size_ratio, 3) << row;
  }
}

TEST(Quality, HasTheSameBitsOnAnyNumberOfThreads) {
  const Grid grid = shaken_lattice();
  set_thread_count(1);
  const Quality alone = measure_quality(grid);
  set_thread_count(0);
  EXPECT_EQ(measure_quality(grid).mean_scaled_jacobian, alone.mean_scaled_jacobian);
}

}  // namespace
}  // namespace trama

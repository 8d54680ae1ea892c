#include "layout/orthogonal/orthogonal.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

#include "contour/cover.h"
#include "grid/topology.h"
#include "support/shapes.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// Measured here on its own, as a model's manual defines each figure.
struct Figures {
  double cells = 0;
  double cosine = 0;
  double growth = 1;
  double aspect = 1;
  double least_corner = 1;
  std::size_t bodies = 0;
  std::size_t rim_corners = 0;
  double misfit = 0;
};

Point width_of(const Grid& grid, std::size_t i, std::size_t j) {
  return (grid.at(i + 1, j) + grid.at(i + 1, j + 1) - grid.at(i, j) - grid.at(i, j + 1)) / 2;
}

Point height_of(const Grid& grid, std::size_t i, std::size_t j) {
  return (grid.at(i, j + 1) + grid.at(i + 1, j + 1) - grid.at(i, j) - grid.at(i + 1, j)) / 2;
}

Figures figures_of(const Grid& grid, const Water& water) {
  const auto cosine = [](Point a, Point b) { return std::abs(dot(a, b)) / norm(a) / norm(b); };
  const auto ratio = [](Point a, Point b) {
    return std::max(norm(a) / norm(b), norm(b) / norm(a));
  };
  Figures found;
  for (std::size_t j = 1; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 1; i + 1 < grid.ni; ++i) {
      if (grid.is_masked(i, j)) {
        continue;
      }
      const Point u = width_of(grid, i, j);
      const Point v = height_of(grid, i, j);
      const bool left = !grid.is_masked(i - 1, j);
      const bool below = !grid.is_masked(i, j - 1);
      ++found.cells;
      found.aspect = std::max(found.aspect, ratio(u, v));
      found.growth = std::max({found.growth, left ? ratio(u, width_of(grid, i - 1, j)) : 1,
                               below ? ratio(v, height_of(grid, i, j - 1)) : 1});
      found.cosine = std::max(found.cosine, cosine(u, v));
      if (left && below && !grid.is_masked(i - 1, j - 1)) {
        found.cosine = std::max(found.cosine, cosine(grid.at(i + 1, j) - grid.at(i - 1, j),
                                                     grid.at(i, j + 1) - grid.at(i, j - 1)));
      }
      const auto nodes = cell_nodes(grid, i, j);
      for (std::size_t k = 0; k < 4; ++k) {
        const Point a = grid.nodes[nodes[(k + 1) % 4]] - grid.nodes[nodes[k]];
        const Point b = grid.nodes[nodes[(k + 3) % 4]] - grid.nodes[nodes[k]];
        found.least_corner = std::min(found.least_corner, cross(a, b) / norm(a) / norm(b));
      }
    }
  }
  std::vector<Ring> rim;
  for (const auto& loop : rim_loops(grid)) {
    rim.push_back(loop_ring(grid, loop));
    EXPECT_TRUE(self_crossings(rim.back()).empty());
    found.bodies += signed_area(rim.back()) > 0 ? 1 : 0;
    for (std::size_t k = 0; k < loop.size(); ++k) {
      found.rim_corners += loop[k].edge == loop[(k + 1) % loop.size()].edge ? 0 : 1;
    }
  }
  found.misfit = ground_misfit(water.rings, rim);
  return found;
}

Grid orthogonal_grid(const Water& water, std::size_t cells, double size = 0,
                     const std::vector<Refinement>& refinements = {}) {
  return orthogonal::lay_out(water, cell_sizes(water, cells, size, refinements));
}

Figures expect_promises(const Grid& grid, const Water& water, double cells, double aspect = 3) {
  const Figures found = figures_of(grid, water);
  EXPECT_LE(found.cosine, 0.02);
  EXPECT_LE(found.growth, 1.2);
  EXPECT_LE(found.aspect, aspect);
  EXPECT_GT(found.least_corner, 0.8);
  EXPECT_EQ(found.bodies, 1U);
  if (cells > 0) {
    EXPECT_NEAR(found.cells / cells, 1, 0.15);
  }
  EXPECT_TRUE(std::all_of(grid.nodes.begin(), grid.nodes.end(),
                          [](Point node) { return std::isfinite(node.x + node.y); }));
  return found;
}

double median_size(const Grid& grid, Point centre, double from, double to) {
  std::vector<double> sizes;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      const double away = distance(mix(grid.at(i, j), grid.at(i + 1, j + 1), 0.5), centre);
      if (!grid.is_masked(i, j) && away >= from && away < to) {
        sizes.push_back(std::sqrt(cross(width_of(grid, i, j), height_of(grid, i, j))));
      }
    }
  }
  std::sort(sizes.begin(), sizes.end());
  return sizes.at(sizes.size() / 2);
}

const Water round_lake{{shapes::polar(200, [](double) { return 1000.0; })}};

TEST(Orthogonal, FillsASlantingRectangleExactlyFarFromTheOrigin) {
  const Point corner{5e5, 4e6};
  const Point along{80, 60};
  const Water water{{{corner, corner + 3 * along, corner + 3 * along + turned_left(along),
                      corner + turned_left(along)}}};
  const Grid grid = orthogonal_grid(water, 1000);
  const Figures found = expect_promises(grid, water, 1000);
  EXPECT_EQ(found.rim_corners, 4U);
  EXPECT_LT(found.misfit, 1e-3);
  EXPECT_EQ(found.cells, static_cast<double>((grid.ni - 3) * (grid.nj - 3))) << "one dry ring";
}

// A line at angle a leaves squares of side h a misfit of about h/4 for each unit of its length.
TEST(Orthogonal, FitsARoundLakeBetterThanSquares) {
  const double side = std::sqrt(round_lake.area() / 3000);
  const double of_squares = side / 4 * 2 / 1000;
  EXPECT_LT(expect_promises(orthogonal_grid(round_lake, 3000), round_lake, 3000).misfit,
            0.65 * of_squares);
}

TEST(Orthogonal, TurnsWithABendAndAMeander) {
  const Ring bend = shapes::band(200, 1, [](double t) {
    return 1.5 * Point{std::cos(2.5 * t), std::sin(2.5 * t)};
  });
  const Ring meander = shapes::band(400, 0.25, [](double t) {
    return Point{8 * t, 0.6 * std::sin(16 * t)};
  });
  for (const Water& water : {Water{{bend}}, Water{{meander}}}) {
    const Figures found = expect_promises(orthogonal_grid(water, 3000), water, 3000);
    EXPECT_EQ(found.rim_corners, 4U);
    EXPECT_LT(found.misfit, 0.003);
  }
}

TEST(Orthogonal, TurnsWithARiverWhoseLoopsNearlyTouch) {
  const Water water{{shapes::band(1500, 0.05, [](double t) {
    Point along;
    for (int k = 0; k < 400; ++k) {
      const double s = t * (k + 0.5) / 400;
      const double heading = 1.95 * std::sin(30 * s) + 2 * s;
      along += 10 * t / 400 * Point{std::cos(heading), std::sin(heading)};
    }
    return along;
  })}};
  const Figures found = expect_promises(orthogonal_grid(water, 8000), water, 8000);
  EXPECT_LT(found.rim_corners, 60U);
  EXPECT_LT(found.misfit, 0.01);
}

// Parallels and meridians on a conic map, round a ragged island that runs another way.
TEST(Orthogonal, PutsTheEdgesOfABoxOnTheOutermostLines) {
  const auto on_map = [](double east, double north) {
    return (5 - north) * Point{std::sin(east / 5), -std::cos(east / 5)};
  };
  OpenEdge edge{"sea", {on_map(-1, 1)}};
  for (int k = 0; k <= 40; ++k) {
    edge.line.push_back(on_map(k / 20.0 - 1, -1));
  }
  edge.line.push_back(on_map(1, 0));
  Water water{{edge.line}};
  for (int k = 1; k < 300; ++k) {
    const double t = k / 300.0;
    water.rings[0].push_back(on_map(1 - 2 * t, t + 0.15 * std::sin(40 * t) * std::sin(3.14 * t)));
  }
  const Grid grid = orthogonal::lay_out(water, cell_sizes(water, 4000, 0, {}), {}, {&edge, 1});
  expect_promises(grid, water, 4000);
  const double side = std::sqrt(water.area() / 4000);
  std::size_t near = 0;
  std::size_t outermost = 0;
  const auto loops = rim_loops(grid);
  for (const CellEdge rim : loops[0]) {
    const auto [from, to] = edge_nodes(grid, rim);
    const Point middle = mix(grid.nodes[from], grid.nodes[to], 0.5);
    if (nearest_place(water.rings[0], middle) < 42) {
      ++near;
      outermost += std::array{rim.cell.j == 1, rim.cell.i == grid.ni - 3, rim.cell.j == grid.nj - 3,
                              rim.cell.i == 1}[rim.edge]
                       ? 1
                       : 0;
    }
  }
  EXPECT_GT(static_cast<double>(near), 4.5 / side);
  EXPECT_GE(outermost + 6, near) << "all but the cells at the two ends";
}

TEST(Orthogonal, KeepsAStraitOpenAndACausewayClosed) {
  const Water basins{{{{1, 0.02},
                       {-1, 0.02},
                       {-1, 5},
                       {-11, 5},
                       {-11, -5},
                       {-1, -5},
                       {-1, -0.02},
                       {1, -0.02},
                       {1, -5},
                       {11, -5},
                       {11, 5},
                       {1, 5}}}};
  EXPECT_LT(expect_promises(orthogonal_grid(basins, 2000), basins, 2000).misfit, 0.02);

  const Water parted{
      {{{0, 0}, {5.08, 0}, {5.08, 8}, {5.12, 8}, {5.12, 0}, {10, 0}, {10, 10}, {0, 10}}}};
  const Grid grid = orthogonal_grid(parted, 2000);
  expect_promises(grid, parted, 2000);
  const auto loops = rim_loops(grid);
  ASSERT_EQ(loops.size(), 1U);
  const Ring rim = loop_ring(grid, loops[0]);
  EXPECT_LT(distance(point_at(rim, nearest_place(rim, {5.1, 8})), {5.1, 8}), 0.5);
}

TEST(Orthogonal, CarriesItsLinesOnOverTheLandBesideTheWater) {
  const Water water{{shapes::reservoir()}};
  const Grid grid = orthogonal_grid(water, 3000);
  const double area = water.area() / 3000;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      const auto nodes = cell_nodes(grid, i, j);
      if (std::any_of(nodes.begin(), nodes.end(),
                      [&](std::size_t node) { return is_wet(grid, node); })) {
        ASSERT_GT(cross(width_of(grid, i, j), height_of(grid, i, j)), 0.02 * area) << i << ' ' << j;
      }
    }
  }
}

TEST(Orthogonal, KeepsItsPromisesOnEveryKindOfShore) {
  for (const Ring& shore : {shapes::oval(), shapes::river(), shapes::spiral(), shapes::reservoir(),
                            shapes::lagoon(), shapes::slit_box()}) {
    for (const std::size_t cells : {60U, 1500U}) {
      SCOPED_TRACE(testing::Message() << shore.size() << " vertices, " << cells << " cells");
      expect_promises(orthogonal_grid({{shore}}, cells), {{shore}}, static_cast<double>(cells));
    }
  }
}

TEST(Orthogonal, KeepsItsPromisesOnRandomLakesWithRefinements) {
  std::mt19937 random(1);
  for (unsigned seed = 1; seed <= 16; ++seed) {
    SCOPED_TRACE(seed);
    const Water water{{shapes::ragged_lake(800, seed)}};
    const std::size_t cells = 100 + random() % 2500;
    const double factor = 1 + seed % 4;
    const std::vector<Refinement> refinements{
        {water.rings[0][random() % 800], 0.01 * seed * std::sqrt(water.area()), factor}};
    expect_promises(orthogonal_grid(water, cells, 0, refinements), water,
                    static_cast<double>(cells), 3 * factor);
  }
}

TEST(Orthogonal, MakesEvenOneCell) {
  EXPECT_EQ(expect_promises(orthogonal_grid(round_lake, 1), round_lake, 1).cells, 1);
}

TEST(Orthogonal, RefinesWithinTheLimits) {
  const Point centre{300, 200};
  const Water square{{{{-1000, -1000}, {1000, -1000}, {1000, 1000}, {-1000, 1000}}}};
  const Grid grid = orthogonal_grid(square, 0, 30, {{centre, 100, 3}});
  expect_promises(grid, square, 0, 9);
  EXPECT_NEAR(median_size(grid, centre, 0, 100), 10, 1);
  EXPECT_NEAR(median_size(grid, {-1000, -1000}, 0, 700), 30, 1.5);
}

TEST(Orthogonal, IsTheSameOnAnyNumberOfThreads) {
  const Water water{{shapes::ragged_lake(2000)}};
  set_thread_count(1);
  const Grid alone = orthogonal_grid(water, 90'000);
  set_thread_count(0);
  EXPECT_TRUE(alone == orthogonal_grid(water, 90'000));
  expect_promises(alone, water, 90'000);
}

TEST(Orthogonal, RefusesAnArrayPastTheLimit) {
  const Water ditches{{{{0, 0}, {100, 0}, {100, 0.1}, {0.1, 0.1}, {0.1, 100}, {0, 100}}}};
  EXPECT_THROW((void)orthogonal_grid(ditches, 1'000'000), UsageError);
}

TEST(Orthogonal, StopsWhenAsked) {
  std::stop_source source;
  const Progress progress{[&](double) { source.request_stop(); }, source.get_token()};
  EXPECT_THROW((void)orthogonal::lay_out(round_lake, cell_sizes(round_lake, 3000, 0, {}), progress),
               Cancelled);
}

}  // namespace
}  // namespace trama

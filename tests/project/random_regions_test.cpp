#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "project/projects.h"

namespace trama {
namespace {

class RandomProjects {
 public:
  explicit RandomProjects(unsigned seed) : random_(seed) {}

  Project next() {
    Project project;
    project.outline.shore = between(0, 1) < 0.5 ? star() : untangled();
    const double scale = std::pow(10, between(-4, 4));
    const Point shift = scale * Point{between(-1000, 1000), between(-1000, 1000)};
    for (Point& vertex : project.outline.shore) {
      vertex = scale * vertex + shift;
    }
    project.spline.method = below(3) == 0 ? Smoothing::none : Smoothing::conic;
    project.grid = {
        .ni = 2 + below(22), .nj = 2 + below(22), .cells = below(4) == 0 ? 1 + below(400) : 0};
    if (below(2) == 0) {
      std::generate(project.grid.laws.begin(), project.grid.laws.end(), [this] { return law(); });
    }
    project.optimize.functional =
        below(2) == 0 ? Functional::automatic : static_cast<Functional>(below(7));
    project.optimize.boundary = below(4) == 0 ? BoundaryMotion::fixed : BoundaryMotion::slide;
    return project;
  }

  static bool segments_cross(Point a, Point b, Point c, Point d) {
    const auto straddles = [](Point from, Point to, Point p, Point q) {
      const double rounding = 1e-9 * distance(from, to) * (distance(from, p) + distance(from, q));
      const auto [low, high] =
          std::minmax({cross(to - from, p - from), cross(to - from, q - from)});
      return low < -rounding && high > rounding;
    };
    return straddles(a, b, c, d) && straddles(c, d, a, b);
  }

 private:
  double between(double low, double high) {
    return std::uniform_real_distribution(low, high)(random_);
  }
  std::size_t below(std::size_t count) { return random_() % count; }

  Ring star() {
    Ring ring(4 + below(30));
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const double turn =
          (static_cast<double>(k) + between(0, 0.8)) / static_cast<double>(ring.size());
      ring[k] = between(0.2, 1) *
                Point{std::cos(2 * std::numbers::pi * turn), std::sin(2 * std::numbers::pi * turn)};
    }
    return ring;
  }

  /// Random points, with each crossing undone by reversing the stretch between its edges.
  Ring untangled() {
    Ring ring(3 + below(20));
    std::generate(ring.begin(), ring.end(), [this] { return Point{between(0, 1), between(0, 1)}; });
    for (bool changed = true; changed;) {
      changed = false;
      for (auto a = ring.begin(); a + 2 < ring.end(); ++a) {
        for (auto c = a + 2; c < ring.end(); ++c) {
          if (segments_cross(a[0], a[1], c[0], c + 1 == ring.end() ? ring.front() : c[1])) {
            std::reverse(a + 1, c + 1);
            changed = true;
          }
        }
      }
    }
    return ring;
  }

  Law law() {
    const double x0 = between(0.2, 0.8);
    const double v = between(0.2, 0.8);
    const std::array<Law, 6> laws{
        {{},
         {Law::Kind::uniform},
         {Law::Kind::exponential, {between(-5, 5)}},
         {Law::Kind::quadratic, {x0, v, between(0.1, 1) * steepest_quadratic_slope(x0, v)}},
         {Law::Kind::geometric, {between(0.95, 1.05)}},
         {Law::Kind::curvature, {between(0, 0.9)}}}};
    return laws.at(below(laws.size()));
  }

  std::mt19937 random_;
};

/// From the definition, sharing no code with `measure_quality`.
bool is_truly_convex(const Grid& grid) {
  std::vector<double> areas;
  double sum = 0;
  for (std::size_t k = 0; k < grid.cell_count(); ++k) {
    const std::size_t i = k % (grid.ni - 1);
    const std::size_t j = k / (grid.ni - 1);
    const std::array cell{grid.at(i, j), grid.at(i + 1, j), grid.at(i + 1, j + 1),
                          grid.at(i, j + 1)};
    const double own_area = cross(cell[2] - cell[0], cell[3] - cell[1]) / 2;
    double least = HUGE_VAL;
    bool is_well_shaped = true;
    for (std::size_t c = 0; c < 4; ++c) {
      const Point a = cell[(c + 1) % 4] - cell[c];
      const Point b = cell[(c + 3) % 4] - cell[c];
      least = std::min(least, cross(a, b));
      is_well_shaped &= cross(a, b) > 1e-3 * std::max(own_area, norm(a) * norm(b));
    }
    sum += own_area;
    areas.push_back(is_well_shaped ? HUGE_VAL : least);
  }
  const Ring rim = boundary_ring(grid);
  for (std::size_t a = 0; a < rim.size(); ++a) {
    for (std::size_t c = a + 2; c < rim.size(); ++c) {
      if (RandomProjects::segments_cross(rim[a], rim[a + 1], rim[c], rim[(c + 1) % rim.size()])) {
        return false;
      }
    }
  }
  const double threshold = default_alpha * std::abs(sum) / static_cast<double>(areas.size());
  return std::all_of(areas.begin(), areas.end(), [&](double area) { return area > threshold; });
}

TEST(RandomRegions, EndConvexOrSayTrulyThatTheyAreNot) {
  constexpr unsigned trials = 120;
  unsigned convex = 0;
  for (unsigned seed = 0; seed < trials; ++seed) {
    SCOPED_TRACE(seed);
    Pipeline pipeline(RandomProjects(seed).next());
    ASSERT_NO_THROW(pipeline.run());
    const Mesh& mesh = *pipeline.optimized();
    ASSERT_EQ(mesh.quality.convex(), is_truly_convex(mesh.grid));
    ASSERT_TRUE(std::isfinite(mesh.misfit + mesh.quality.mean_scaled_jacobian));
    if (mesh.quality.convex()) {
      ++convex;
    } else {
      EXPECT_TRUE(mesh.warnings.at(0).place.point.has_value());
    }
  }
  // Both answers must have been put to the test.
  EXPECT_GT(convex, trials / 2);
  EXPECT_LT(convex, trials);
}

}  // namespace
}  // namespace trama

#include "layout/single/rectangle_map.h"

#include <algorithm>

#include "layout/laplacian.h"
#include "solver/newton.h"

namespace trama {
namespace {

// Without equal areas, arms of the region would get no cells; without shape, they would be needles.
constexpr Distortion map_distortion{.shape = 1.8, .shrinking = 1, .swelling = 1};
// The energy of losing the whole area between the grid's boundary and the shore.
constexpr double map_misfit_weight = 30;
// Keeps the rim in order along a straight shore, and is too small to move it.
constexpr double least_roughness = 1e-5;
// The barrier starts soft, as the first guess flattens arms, and ends hard.
constexpr double first_epsilon = 1;
constexpr double last_epsilon = 0.01;
constexpr double least_map_gain = 1e-3;
constexpr double gain_before_hardening = 0.05;
// A rim edge meets its barrier at this many times less than the squeeze at which a triangle does.
constexpr double strut_scale = 3;
// The energy of cells that are longer than wide, against the area that their number saves.
constexpr double aspect_weight = 1.2;
// The first guess of a long river is far off, and restraint would only slow the way there.
constexpr double most_map_restraint = 0.02;
constexpr double least_cells_across = 6;
constexpr std::array<Point, 5> square_corners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}};

std::vector<Element> triangle_elements(const Triangulation& mesh) {
  std::vector<Element> elements;
  for (const auto& triangle : mesh.triangles) {
    const Point first = mesh.vertices[triangle[1]] - mesh.vertices[triangle[0]];
    const Point second = mesh.vertices[triangle[2]] - mesh.vertices[triangle[0]];
    const double twice_area = cross(first, second);
    // A sliver, or a fold of a ring that crosses itself, only holds its place in the matrix.
    if (twice_area > 1e-7 * (dot(first, first) + dot(second, second))) {
      elements.push_back({triangle, Point{second.y, -first.y} / twice_area,
                          Point{-second.x, first.x} / twice_area, twice_area / 2});
    } else {
      elements.push_back({triangle, {1, 0}, {0, 1}, 1e-12});
    }
  }
  return elements;
}

/// Fills the inside from the rim, each vertex a mean of its neighbours, which folds nothing
/// (Tutte).
void fill_harmonically(const Triangulation& mesh, std::vector<Point>& square) {
  constexpr double rigid = 1e30;
  Laplacian laplacian(mesh);
  for (const auto& [from, to] : triangle_edges(mesh)) {
    laplacian.join(from, to, 1 / std::max(distance(mesh.vertices[from], mesh.vertices[to]), 1e-9));
  }
  std::vector<Point> solved(square.size());
  for (const auto& rim : mesh.rim) {
    laplacian.ground(rim.vertex, rigid);
    solved[rim.vertex] = rigid * square[rim.vertex];
  }
  laplacian.solve(solved);
  for (const auto& rim : mesh.rim) {
    solved[rim.vertex] = square[rim.vertex];
  }
  square = solved;
}

/// The region's vertices in a rectangle of area 1, whose elongation is an unknown too.
class MapSolver {
 public:
  MapSolver(const RegionMesh& region, const MapOptions& options) : options_(options) {
    const std::size_t count = region.mesh.vertices.size();
    problem_ = {std::vector<Point>(count), count, std::vector<Pair<bool>>(count),
                triangle_elements(region.mesh)};
    std::array<double, 4> lengths{};
    for (std::size_t side = 0; side < 4; ++side) {
      lengths[side] = lay_side(region, side);
    }
    fill_harmonically(region.mesh, problem_.nodes);
    stretch(std::sqrt((lengths[0] + lengths[2]) / (lengths[1] + lengths[3])));
    proportion_ = options.proportion.value_or(width_ * width_);
  }

  RectangleMap solve(const Progress& progress) {
    Newton newton(problem_, progress, most_map_restraint);
    double epsilon = first_epsilon;
    for (int steps = 0; steps < options_.steps; ++steps) {
      weigh_struts();
      const double gain = newton.step(map_distortion, epsilon);
      if (newton.failed()) {
        break;
      }
      stretch(best_stretch(epsilon));
      proportion_ = options_.proportion ? proportion_ : best_proportion(epsilon);
      if (epsilon == last_epsilon && newton.has_settled(gain, least_map_gain)) {
        break;
      }
      if (newton.has_settled(gain, gain_before_hardening)) {
        epsilon = std::max(epsilon * (problem_.least_area() > epsilon ? 0.1 : 0.5), last_epsilon);
      }
    }
    weigh_struts();
    RectangleMap map{problem_.nodes, width_ * width_, proportion_,
                     problem_.energy(map_distortion, std::max(epsilon, 5 * last_epsilon))};
    for (Point& point : map.square) {
      point = {point.x / width_, point.y * width_};
    }
    return map;
  }

 private:
  /// Spreads a side's rim vertices by length, and returns that length.
  double lay_side(const RegionMesh& region, std::size_t side) {
    const auto& rim = region.mesh.rim;
    const std::size_t first = options_.corners[side];
    const std::size_t last = options_.corners[(side + 1) % 4];
    const auto& pinned = options_.pinned[side];
    double total = 0;
    for (std::size_t k = first; k != last; k = (k + 1) % rim.size()) {
      total += region.shore_lengths[k];
    }
    double length = 0;
    for (std::size_t k = first; k != last; k = (k + 1) % rim.size()) {
      const Index vertex = rim[k].vertex;
      const bool stays = pinned || k == first;
      problem_.nodes[vertex] = mix(square_corners[side], square_corners[side + 1],
                                   pinned && k != first ? pinned(rim[k].place) : length / total);
      problem_.locked[vertex] = {stays || side % 2 == 1, stays || side % 2 == 0};
      const double edge = region.shore_lengths[k];
      length += edge;
      if (!pinned && edge > 1e-12) {
        problem_.struts.push_back(
            {vertex, rim[(k + 1) % rim.size()].vertex,
             strut_scale * (square_corners[side + 1] - square_corners[side]) / edge});
        losses_.push_back(strut_scale * (region.roughness[k] + least_roughness) * edge);
      }
    }
    return total;
  }

  // A rim edge of length l that gets n of the grid's edges loses about roughness·l²/n.
  void weigh_struts() {
    const double edges_along_i = std::sqrt(options_.cells * proportion_);
    const double edges_along_j = options_.cells / edges_along_i;
    for (std::size_t k = 0; k < losses_.size(); ++k) {
      Strut& strut = problem_.struts[k];
      const double density =
          strut.direction.x != 0 ? edges_along_i / width_ : edges_along_j * width_;
      strut.weight = map_misfit_weight * losses_[k] / density;
    }
  }

  void stretch(double factor) {
    width_ *= factor;
    for (Point& point : problem_.nodes) {
      point = {point.x * factor, point.y / factor};
    }
  }

  [[nodiscard]] double best_stretch(double epsilon) const {
    Point sum;
    for (const Element& element : problem_.elements) {
      const auto [a, b] = problem_.edges(element);
      const double weight = element.weight / softened(a.x * b.y - a.y * b.x, epsilon);
      sum += weight * Point{a.x * a.x + b.x * b.x, a.y * a.y + b.y * b.y};
    }
    return std::clamp(std::pow(sum.y / sum.x, 0.25), 0.5, 2.0);
  }

  /// Trades square cells against more nodes on the sides that lose most.
  [[nodiscard]] double best_proportion(double epsilon) const {
    Point loss;
    for (const Strut& strut : problem_.struts) {
      const double gap =
          dot(problem_.nodes[strut.to] - problem_.nodes[strut.from], strut.direction);
      (strut.direction.x != 0 ? loss.x : loss.y) += strut.weight / softened(gap, epsilon);
    }
    const double most = std::max(options_.cells / (least_cells_across * least_cells_across), 1.0);
    double low = 1 / most;
    double high = most;
    for (int halvings = 0; halvings < 20; ++halvings) {
      const double middle = std::sqrt(low * high);
      const double aspect = middle / (width_ * width_);
      const double change = std::sqrt(middle / proportion_);
      const double slope =
          aspect_weight * (aspect - 1 / aspect) + loss.y * change - loss.x / change;
      (slope > 0 ? high : low) = middle;
    }
    return low;
  }

  const MapOptions& options_;
  Problem problem_;
  std::vector<double> losses_;  // One for each strut.
  double width_ = 1;
  double proportion_ = 1;
};

}  // namespace

RectangleMap map_to_rectangle(const RegionMesh& region, const MapOptions& options,
                              const Progress& progress) {
  return MapSolver(region, options).solve(progress);
}

}  // namespace trama

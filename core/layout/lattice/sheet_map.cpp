#include "layout/lattice/sheet_map.h"

namespace trama::lattice {
namespace {

constexpr Distortion even_squares{.shape = 0.5, .shrinking = 0.5, .swelling = 0.5};
// Small cells amid large ones cost shear, which the above would rather not pay.
constexpr Distortion sized_squares{.shape = 0.5, .shrinking = 5, .swelling = 5};
// Sides bend by thousandths of a cell.
constexpr double straightness = 1e7;
// Without a cost for the rim's own stretch a short side may reverse, though no triangle folds.
constexpr double rim_weight = 0.3;
// The rim's barrier is this much sharper than the triangles'.
constexpr double rim_sharpness = 10;
// Past 0.5 a triangle would gain by shrinking to a point.
constexpr double softest_barrier = 0.4;
constexpr double sharpest_barrier = 0.02;
constexpr double sharpening = 0.6;
constexpr double gain_before_sharpening = 0.05;
// The cells are relaxed afterwards, so the map need not be perfect.
constexpr double settled_gain = 0.003;
constexpr int most_map_steps = 14;
// These keep one folded triangle from deciding a whole plan's strain.
constexpr double least_strained_area = 0.05;
constexpr double most_excess = 10;

Problem triangles_of(const Sheet& sheet) {
  Problem problem{.nodes = std::vector<Point>(sheet.size()), .free_nodes = sheet.size()};
  const HalfEdgeMesh& mesh = sheet.mesh;
  for (Index edge = 0; edge < mesh.starts.size(); edge += 3) {
    const std::array nodes{mesh.starts[edge], mesh.starts[edge + 1], mesh.starts[edge + 2]};
    const double size =
        (sheet.cell_sizes[nodes[0]] + sheet.cell_sizes[nodes[1]] + sheet.cell_sizes[nodes[2]]) / 3;
    const Point first = (mesh.start(edge + 1) - mesh.start(edge)) / size;
    const Point second = (mesh.start(edge + 2) - mesh.start(edge)) / size;
    const double twice_area = cross(first, second);
    problem.elements.push_back({nodes, Point{second.y, -first.y} / twice_area,
                                Point{-second.x, first.x} / twice_area, twice_area / 2});
  }
  return problem;
}

}  // namespace

SheetMap::SheetMap(const Sheet& sheet, const Progress& progress)
    : sheet_(sheet),
      problem_(triangles_of(sheet)),
      newton_(problem_, progress),
      laplacian_(sheet.size(), sheet.links()) {}

void SheetMap::shift(std::vector<Point> pulls) {
  laplacian_.set_zero();
  const auto add = [](Block& block, Point weights) {
    block.xx += weights.x;
    block.yy += weights.y;
  };
  const auto join = [&](Index from, Index to, Point weights) {
    add(laplacian_.diagonal(from), weights);
    add(laplacian_.diagonal(to), weights);
    add(laplacian_.block(laplacian_.slot(from, to).index), -weights);
  };
  for (Index edge = 0; edge < sheet_.mesh.starts.size(); ++edge) {
    join(sheet_.mesh.starts[edge], sheet_.mesh.starts[HalfEdgeMesh::next(edge)],
         sheet_.weight(edge) * Point{1, 1});
  }
  for (const Tie& tie : problem_.ties) {
    if (tie.weight == straightness) {
      join(tie.from, tie.to,
           tie.weight * Point{std::abs(tie.direction.x), std::abs(tie.direction.y)});
    }
  }
  for (const Spring& spring : problem_.springs) {
    add(laplacian_.diagonal(spring.node), {spring.stiffness.xx, spring.stiffness.yy});
    pulls[spring.node] += spring.pull(spring.target - problem_.nodes[spring.node]);
  }
  if (laplacian_.factorize()) {
    laplacian_.solve(pulls);
    for (std::size_t vertex = 0; vertex < pulls.size(); ++vertex) {
      problem_.nodes[vertex] += pulls[vertex];
    }
  }
}

void SheetMap::unfold() {
  const bool is_graded = std::ranges::min(sheet_.cell_sizes) < 1;
  double epsilon = std::clamp(0.1 - problem_.least_area(), sharpest_barrier, softest_barrier);
  for (int steps = 0; steps < most_map_steps; ++steps) {
    const double gain = newton_.step(is_graded ? sized_squares : even_squares, epsilon);
    const double least = problem_.least_area();
    if (least > 0 && gain < settled_gain) {
      return;
    }
    if (gain < gain_before_sharpening) {
      epsilon = std::max(epsilon * sharpening, sharpest_barrier);
    }
  }
}

double SheetMap::strain() const {
  double sum = 0;
  double cells = 0;
  for (const Element& element : problem_.elements) {
    const CornerEdges<double> edges = problem_.edges(element);
    const double area = std::max(edges.area(), least_strained_area);
    const double excess = std::min(corner_energy(even_squares, edges, area) - 2, most_excess);
    sum += element.weight * excess * (1 + std::abs(excess));
    cells += element.weight;
  }
  return sum / cells;
}

void SheetMap::lay_out(const Sides& sides, const Ways& ways) {
  const Loops& rim = sheet_.rim;
  problem_.nodes.assign(sheet_.size(), {});
  problem_.springs = {{0, {}, {1, 0, 0, 1}}};
  problem_.ties.clear();
  problem_.struts.clear();
  for (Index edge = 0; edge < rim.size(); ++edge) {
    const Point along = sides.all[sides.of_edges[edge]].direction();
    const double length = norm(rim.edge(edge)) / sheet_.cell_sizes[edge];
    const Index end = rim.next[edge];
    problem_.ties.push_back({edge, end, turned_left(along), straightness});
    problem_.ties.push_back({edge, end, along / length, rim_weight * length / 2});
    problem_.struts.push_back(
        {edge, end, rim_sharpness / length * along, rim_sharpness * rim_weight * length});
  }
  // Each edge would like to be itself, turned with the lattice.
  std::vector<Point> pulls(sheet_.size());
  for (Index edge = 0; edge < sheet_.mesh.starts.size(); ++edge) {
    const Index from = sheet_.mesh.starts[edge];
    const Index to = sheet_.mesh.starts[HalfEdgeMesh::next(edge)];
    const double angle = (ways.rotations[from] + ways.rotations[to]) / 2;
    const Point along = 2 * sheet_.weight(edge) /
                        (sheet_.cell_sizes[from] + sheet_.cell_sizes[to]) *
                        (sheet_.mesh.points[to] - sheet_.mesh.points[from]);
    const Point pull = std::cos(angle) * along + std::sin(angle) * turned_left(along);
    pulls[to] += pull;
    pulls[from] -= pull;
  }
  shift(std::move(pulls));
  unfold();
}

void SheetMap::pin(const Sides& sides, const std::vector<int>& levels) {
  const Loops& rim = sheet_.rim;
  std::erase_if(problem_.ties, [](const Tie& tie) { return tie.weight == straightness; });
  problem_.springs.clear();
  for (Index edge = 0; edge < rim.size(); ++edge) {
    const Index side = sides.of_edges[edge];
    const double level = levels[side];
    const Block stiffness =
        sides.all[side].is_row() ? Block{0, 0, 0, straightness} : Block{straightness, 0, 0, 0};
    problem_.springs.push_back({edge, {level, level}, stiffness});
    problem_.springs.push_back({rim.next[edge], {level, level}, stiffness});
  }
  shift(std::vector<Point>(sheet_.size()));
  unfold();
}

}  // namespace trama::lattice

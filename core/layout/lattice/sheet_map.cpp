#include "layout/lattice/sheet_map.h"

#include "layout/lattice/tune.h"

namespace trama::lattice {
namespace {

#define even_squares                                                                        \
  Distortion {                                                                              \
    .shape = TUNE(MSHAPE, 0.5), .shrinking = TUNE(MAREA, 0.5), .swelling = TUNE(MAREA, 0.5) \
  }
// Sides bend by thousandths of a cell.
constexpr double straightness = 1e7;
// Without a cost for the rim's own stretch a short side may reverse, though no triangle folds.
#define rim_weight TUNE(RIMW, 0.3)
// The rim's barrier is this much sharper than the triangles'.
constexpr double rim_sharpness = 10;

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

void SheetMap::unfold(double epsilon, int most_steps) {
  for (int steps = 0; steps < most_steps; ++steps) {
    const double gain = newton_.step(even_squares, epsilon);
    const double least = problem_.least_area();
    if (TUNE(V, 0) > 1) {
      int folds = 0;
      for (const Element& element : problem_.elements) {
        folds += problem_.edges(element).area() <= 0;
      }
      SAY("eps %.3f gain %.4f least %.2f folds %d energy %.0f", epsilon, gain, least, folds,
          problem_.energy(even_squares, epsilon));
    }
    if (least > 0 && gain < TUNE(MGAIN, 0.003)) {
      return;
    }
    if (gain < TUNE(EGAIN, 0.05)) {
      epsilon = std::max(epsilon * TUNE(EFAC, 0.6), 0.02);
    }
  }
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
  unfold(TUNE(EPS1, 0.8), static_cast<int>(TUNE(STEPS1, 10)));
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
  unfold(TUNE(EPS2, 0.5), static_cast<int>(TUNE(STEPS2, 12)));
}

}  // namespace trama::lattice

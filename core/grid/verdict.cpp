#include "grid/verdict.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/parallel.h"
#include "base/ring_locator.h"
#include "contour/cover.h"
#include "grid/cell.h"
#include "grid/measures.h"
#include "grid/rows.h"
#include "grid/topology.h"

namespace trama {
namespace {

using Limit = Shortcoming::Limit;

/// How many times its even width the laws ask each cell to be, along i and along j.
class AskedWidths {
 public:
  explicit AskedWidths(const Grid& grid) {
    for (std::size_t side = 0; side < 4; ++side) {
      const std::vector<double>& fractions = grid.spacing.fractions[side];
      const std::size_t count = (side % 2 == 0 ? grid.ni : grid.nj) - 1;
      steps_[side].assign(count, 1);
      for (std::size_t k = 0; k < count && fractions.size() == count + 1; ++k) {
        steps_[side][k] = (fractions[k + 1] - fractions[k]) * static_cast<double>(count);
      }
    }
  }

  [[nodiscard]] Point at(std::size_t i, std::size_t j) const {
    const double u = (static_cast<double>(i) + 0.5) / static_cast<double>(steps_[0].size());
    const double v = (static_cast<double>(j) + 0.5) / static_cast<double>(steps_[1].size());
    return {std::lerp(steps_[0][i], steps_[2][i], v), std::lerp(steps_[3][j], steps_[1][j], u)};
  }

 private:
  std::array<std::vector<double>, 4> steps_;
};

/// How many of some ratios are past a limit, and the largest.
struct Excess {
  std::size_t all = 0;
  std::size_t past = 0;
  double worst = 0;
  CellIndex cell{};

  void add(const Excess& more) {
    all += more.all;
    past += more.past;
    cell = more.worst > worst ? more.cell : cell;
    worst = std::max(worst, more.worst);
  }

  /// Counts the ratio of two widths, given by their squares. `asked` gives the ratio that is meant.
  template <typename Asked>
  void count(double one, double other, double limit, CellIndex at, const Asked& asked) {
    ++all;
    if (std::max(one, other) > limit * limit * std::min(one, other) &&
        ratio_of_sizes(std::sqrt(one), asked() * std::sqrt(other)) > limit) {
      add({0, 1, ratio_of_sizes(std::sqrt(one), std::sqrt(other)), at});
    }
  }
};

Excess sum_over_rows(const Grid& grid, const auto& count_cell) {
  const std::size_t rows = rows_per_task(grid.ni);
  std::vector<Excess> parts((grid.nj - 2) / rows + 1);
  parallel_for(grid.nj - 1, rows, [&](std::size_t begin, std::size_t end) {
    Excess part;
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        if (!grid.is_masked(i, j)) {
          count_cell(part, i, j);
        }
      }
    }
    parts[begin / rows] = part;
  });
  Excess sum;
  for (const Excess& part : parts) {
    sum.add(part);
  }
  return sum;
}

void judge_stretching(const Mesh& mesh, std::vector<Shortcoming>& found) {
  const Grid& grid = mesh.grid;
  const AskedWidths asked(grid);
  const auto note = [&](Limit limit, const Excess& excess) {
    const double share = static_cast<double>(excess.past) / static_cast<double>(excess.all);
    if (share > verdict_limits::share) {
      found.push_back(
          {limit, cell_centre(grid, excess.cell.i, excess.cell.j), excess.worst, share});
    }
  };
  const auto widths = [&](std::size_t i, std::size_t j) {
    return Midlines(grid, i, j).squared_widths();
  };
  note(Limit::aspect_ratio, sum_over_rows(grid, [&](Excess& sum, std::size_t i, std::size_t j) {
         const Point own = widths(i, j);
         sum.count(own.x, own.y, verdict_limits::aspect_ratio, {i, j},
                   [&] { return asked.at(i, j).x / asked.at(i, j).y; });
       }));
  if (mesh.quality.max_growth <= verdict_limits::growth) {
    return;
  }
  note(Limit::growth, sum_over_rows(grid, [&](Excess& sum, std::size_t i, std::size_t j) {
         if (i > 0 && !grid.is_masked(i - 1, j)) {
           sum.count(widths(i, j).x, widths(i - 1, j).x, verdict_limits::growth, {i, j},
                     [&] { return asked.at(i, j).x / asked.at(i - 1, j).x; });
         }
         if (j > 0 && !grid.is_masked(i, j - 1)) {
           sum.count(widths(i, j).y, widths(i, j - 1).y, verdict_limits::growth, {i, j},
                     [&] { return asked.at(i, j).y / asked.at(i, j - 1).y; });
         }
       }));
}

/// The wet cells round whose centres `rings` wind as `is_wanted`.
std::vector<CellIndex> find_cells(const Mesh& mesh, std::span<const Ring> rings,
                                  const auto& is_wanted) {
  const Grid& grid = mesh.grid;
  const RingLocator locator(rings, mesh.quality.wet_cells);
  const std::size_t rows = rows_per_task(grid.ni);
  std::vector<std::vector<CellIndex>> parts((grid.nj - 2) / rows + 1);
  parallel_for(grid.nj - 1, rows, [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        if (!grid.is_masked(i, j) && is_wanted(locator.winding(cell_centre(grid, i, j)))) {
          parts[begin / rows].push_back({i, j});
        }
      }
    }
  });
  std::vector<CellIndex> cells;
  for (const std::vector<CellIndex>& part : parts) {
    cells.insert(cells.end(), part.begin(), part.end());
  }
  return cells;
}

// Any chord of a curved wall leaves a layer that is thin enough on land. So against the limit a
// cell weighs no more than the size that its laws ask for.
void judge_land(Mesh& mesh, std::span<const Ring> water, std::vector<Shortcoming>& found) {
  const AskedWidths asked(mesh.grid);
  std::vector<Point> centres;
  double weight = 0;
  for (const auto [i, j] : find_cells(mesh, water, [](int turns) { return turns <= 0; })) {
    centres.push_back(cell_centre(mesh.grid, i, j));
    weight += std::min(1.0, asked.at(i, j).x * asked.at(i, j).y);
  }
  mesh.cells_on_land = centres.size();
  const auto wet = static_cast<double>(mesh.quality.wet_cells);
  if (const auto count = static_cast<double>(centres.size());
      weight > verdict_limits::share * wet) {
    found.push_back(
        {Limit::cells_on_land, most_crowded(centres).value_or(Point{}), count, count / wet});
  }
}

/// The outer loop of each body of wet cells, the longest first. Joints make one body of two.
std::vector<std::size_t> find_pieces(const Mesh& mesh, const WetRim& rim) {
  std::map<std::array<std::size_t, 2>, std::size_t> loop_of_edge;
  std::vector<std::size_t> body(rim.loops.size());
  std::iota(body.begin(), body.end(), 0);
  for (std::size_t k = 0; k < rim.loops.size() && !mesh.joints.empty(); ++k) {
    for (const CellEdge edge : rim.loops[k]) {
      const auto [from, to] = edge_nodes(mesh.grid, edge);
      loop_of_edge[{std::min(from, to), std::max(from, to)}] = k;
    }
  }
  for (const Joint& joint : mesh.joints) {
    if (joint.other_block) {
      continue;
    }
    const std::vector<std::size_t> own = run_nodes(mesh.grid, joint.own);
    const std::vector<std::size_t> other = run_nodes(mesh.grid, joint.other);
    for (std::size_t k = 1; k < own.size(); ++k) {
      const auto loop_along = [&](const std::vector<std::size_t>& run) {
        return loop_of_edge.find({std::min(run[k - 1], run[k]), std::max(run[k - 1], run[k])});
      };
      if (loop_along(own) != loop_of_edge.end() && loop_along(other) != loop_of_edge.end()) {
        const std::array bodies{body[loop_along(own)->second], body[loop_along(other)->second]};
        std::ranges::replace(body, bodies[0], bodies[1]);
      }
    }
  }
  std::vector<std::size_t> pieces;
  for (std::size_t k = 0; k < body.size(); ++k) {
    if (body[k] == k && is_outer_loop(rim.loops[k])) {
      pieces.push_back(k);
    }
  }
  std::ranges::stable_sort(pieces, std::greater(), [&](auto k) { return rim.loops[k].size(); });
  return pieces;
}

}  // namespace

std::vector<Shortcoming> judge(Mesh& mesh, std::span<const Ring> water, const Judging& judging) {
  const Grid& grid = mesh.grid;
  const WetRim rim(grid);
  const auto centre = [&](CellIndex cell) { return cell_centre(grid, cell.i, cell.j); };
  Quality& quality = mesh.quality = measure_quality(grid, rim, judging.alpha);
  std::vector<Shortcoming> found;

  if (quality.overlap && judging.allows_grazes &&
      find_cells(mesh, rim.rings, [](int turns) { return turns > 1; }).empty()) {
    found.push_back({Limit::graze, *quality.overlap});
    quality.overlap.reset();
  }
  mesh.misfit = 0;
  mesh.cells_on_land = 0;
  if (!std::ranges::equal(water, rim.rings)) {
    mesh.misfit = ground_misfit(water, rim.rings);
    if (mesh.misfit > verdict_limits::misfit) {
      found.push_back({Limit::misfit,
                       worst_fit(water, rim.rings).value_or(centre(quality.worst_cell)),
                       mesh.misfit});
    }
    judge_land(mesh, water, found);
  }
  if (quality.pieces != 1) {
    const std::vector<std::size_t> pieces = find_pieces(mesh, rim);
    quality.pieces = pieces.size();
    if (quality.pieces != 1) {
      found.push_back({Limit::pieces,
                       centre(pieces.empty() ? CellIndex{} : rim.loops[pieces[1]].front().cell),
                       static_cast<double>(quality.pieces)});
    }
  }
  if (quality.convex() && quality.wet_cells > 0) {
    if (quality.min_scaled_jacobian < verdict_limits::worst_corner) {
      found.push_back(
          {Limit::worst_corner, centre(quality.worst_cell), quality.min_scaled_jacobian});
    }
    if (!judging.any_stretching) {
      judge_stretching(mesh, found);
    }
  }
  const Verdict if_convex = found.empty() ? Verdict::good : Verdict::poor;
  mesh.verdict = quality.convex() ? if_convex : Verdict::invalid;
  return found;
}

}  // namespace trama

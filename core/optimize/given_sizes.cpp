#include "optimize/given_sizes.h"

#include <algorithm>

#include "grid/cell.h"
#include "grid/topology.h"

namespace trama {
namespace {

// Each pass spreads an accident over one more cell. These few leave a refinement where it is.
constexpr int evening_passes = 4;
// Keeps a cell on the rim within about a tenth of its height.
constexpr double rim_hold_strength = 12;
// The height of a cell with a worse corner than this is an accident, and is not held.
constexpr double least_held_sine = 0.2;
// Of a cell's other width. One that has collapsed must still aim at some size.
constexpr double least_width_of_a_fold = 0.1;

bool is_wet_beyond(const Grid& grid, CellIndex cell, std::size_t edge) {
  const std::optional<CellIndex> next = neighbour(grid, cell, edge);
  return next && !grid.is_masked(next->i, next->j);
}

void for_wet_cells(const Grid& grid, const auto& visit) {
  for (std::size_t j = 0, k = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i, ++k) {
      if (!grid.is_masked(i, j)) {
        visit(CellIndex{i, j}, k);
      }
    }
  }
}

Point widths_of(const Grid& grid, CellIndex cell) {
  const Midlines lines(grid, cell.i, cell.j);
  return {norm(lines.along_i), norm(lines.along_j)};
}

/// Averages along one way, where a cell has both neighbours.
void even_out(const Grid& grid, std::vector<Point>& values, bool along_i) {
  const std::vector<Point> before = values;
  const std::size_t stride = along_i ? 1 : grid.ni - 1;
  const std::size_t edge = along_i ? 1 : 0;
  for_wet_cells(grid, [&](CellIndex cell, std::size_t k) {
    if (is_wet_beyond(grid, cell, edge) && is_wet_beyond(grid, cell, edge + 2)) {
      values[k] = (before[k - stride] + 2 * before[k] + before[k + stride]) / 4;
    }
  });
}

}  // namespace

double mean_wet_area(const Grid& grid) {
  double area = 0;
  double count = 0;
  for_wet_cells(grid, [&](CellIndex cell, std::size_t /*k*/) {
    area += cell_area(grid, cell.i, cell.j);
    ++count;
  });
  return area / count;
}

GivenSizes GivenSizes::kept(const Grid& grid) {
  GivenSizes given;
  given.columns_ = grid.ni - 1;
  given.sizes_.resize(grid.cell_count());
  given.mean_area_ = mean_wet_area(grid);
  const double mean_width = std::sqrt(given.mean_area_);
  std::vector<Point> logarithms(grid.cell_count());
  for_wet_cells(grid, [&](CellIndex cell, std::size_t k) {
    Point widths = widths_of(grid, cell);
    if (CellShape(grid, cell.i, cell.j).scaled_jacobian() >= least_held_sine) {
      const auto on_rim = [&](std::size_t edge) {
        return !is_wet_beyond(grid, cell, edge) || !is_wet_beyond(grid, cell, edge + 2);
      };
      given.sizes_[k].held = {on_rim(1) ? widths.x : 0, on_rim(0) ? widths.y : 0};
    } else if (!(widths.x > 0 && widths.y > 0)) {
      const double width = widths == Point{} ? mean_width : widths.x + widths.y;
      widths = {std::max(widths.x, least_width_of_a_fold * width),
                std::max(widths.y, least_width_of_a_fold * width)};
    }
    logarithms[k] = {std::log(widths.x), std::log(widths.y)};
  });
  for (int pass = 0; pass < evening_passes; ++pass) {
    even_out(grid, logarithms, true);
    even_out(grid, logarithms, false);
  }
  for_wet_cells(grid, [&](CellIndex /*cell*/, std::size_t k) {
    given.sizes_[k].widths = {std::exp(logarithms[k].x), std::exp(logarithms[k].y)};
  });
  return given;
}

GivenSizes GivenSizes::even(const Grid& grid) {
  GivenSizes given;
  given.mean_area_ = mean_wet_area(grid);
  const double width = std::sqrt(given.mean_area_);
  given.sizes_ = {{{width, width}}};
  return given;
}

IdealCell GivenSizes::cell(std::size_t i, std::size_t j) const {
  const auto& [widths, held] = sizes_[columns_ == 0 ? 0 : j * columns_ + i];
  const auto hold = [](double width, double to) {
    return to > 0 ? Hold<double>{rim_hold_strength, width * width / (to * to)} : Hold<double>{0, 1};
  };
  return {1 / widths.x, 1 / widths.y, mean_area_, hold(widths.x, held.x), hold(widths.y, held.y)};
}

double GivenSizes::energy(const Grid& grid, const Distortion& distortion) const {
  double sum = 0;
  for_wet_cells(grid, [&](CellIndex at, std::size_t /*k*/) {
    const IdealCell ideal = cell(at.i, at.j);
    for (const std::size_t i : {at.i, at.i + 1}) {
      for (const std::size_t j : {at.j, at.j + 1}) {
        const Point a = ideal.over_width * (grid.at(at.i + 1, j) - grid.at(at.i, j));
        const Point b = ideal.over_height * (grid.at(i, at.j + 1) - grid.at(i, at.j));
        const CornerEdges<double> edges{{a.x, a.y}, {b.x, b.y}};
        sum += edges.area() > 0 ? corner_energy(distortion, edges, edges.area()) : HUGE_VAL;
      }
    }
  });
  return sum;
}

}  // namespace trama

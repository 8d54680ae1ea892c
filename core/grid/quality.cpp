#include "trama/quality.h"

#include <algorithm>
#include <limits>

#include "base/crossings.h"
#include "base/parallel.h"
#include "base/ring_chain.h"
#include "grid/cell.h"
#include "grid/measures.h"
#include "grid/rows.h"
#include "grid/topology.h"

namespace trama {
namespace {

/// A cell's four corner areas add up to four times its area, so the rim gives their mean.
/// A grid without area has every ratio 0.
double inverse_mean_corner_area(const Grid& grid, const WetRim& rim) {
  double area = 0;
  for (const Ring& ring : rim.rings) {
    area += signed_area(ring);
  }
  const std::size_t wet_cells = grid.masked.empty()
                                    ? grid.cell_count()
                                    : static_cast<std::size_t>(std::ranges::count(grid.masked, 0));
  return area != 0 ? static_cast<double>(wet_cells) / std::abs(area) : 0;
}

std::optional<Point> find_overlap(const WetRim& rim) {
  RingChain chain;
  for (const Ring& ring : rim.rings) {
    chain.add(ring);
  }
  const std::vector<Crossing> crossings = find_crossings(chain.points, 1, [&](Crossing crossing) {
    if (chain.is_bridge[crossing.first] || chain.is_bridge[crossing.second]) {
      return false;
    }
    const Point a = chain.points[crossing.first];
    const Point b = chain.points[crossing.first + 1];
    const Point c = chain.points[crossing.second];
    const Point d = chain.points[crossing.second + 1];
    return std::min(distance(a, d), distance(b, c)) >
           most_gap_in_a_joint * std::min(distance(a, b), distance(c, d));
  });
  return crossings.empty() ? std::nullopt : std::optional(crossings.front().point);
}

double squared_cosine(Point a, Point b) {
  const double lengths = dot(a, a) * dot(b, b);
  return lengths > 0 ? dot(a, b) * dot(a, b) / lengths : 1;
}

/// Takes the measure of some rows. Whatever is a root is kept as its square until the end.
class RowMeter {
 public:
  RowMeter(const Grid& grid, double per_mean_area, double alpha)
      : grid_(grid), per_mean_area_(per_mean_area), alpha_(alpha), latest_(grid.ni - 1) {}

  Quality measure(std::size_t begin, std::size_t end) {
    for (std::size_t i = 0; i < latest_.size() && begin > 0; ++i) {
      const Midlines lines(grid_, i, begin - 1);
      latest_[i] = {lines.area(), lines.squared_widths()};
    }
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i < latest_.size(); ++i) {
        if (!grid_.is_masked(i, j)) {
          add_corners(i, j);
          add_sizes(i, j);
        }
      }
    }
    if (sum_.wet_cells == 0) {
      return {};
    }
    sum_.mean_scaled_jacobian /= static_cast<double>(sum_.wet_cells);
    sum_.max_skew = skew_of(sum_.min_scaled_jacobian);
    for (double* square :
         {&sum_.max_cosine, &sum_.min_cell_size, &sum_.max_cell_size, &sum_.max_growth}) {
      *square = std::sqrt(*square);
    }
    return sum_;
  }

 private:
  struct Sizes {
    double area = 0;
    Point squared_widths{};
  };

  void add_corners(std::size_t i, std::size_t j) {
    const CellShape cell(grid_, i, j);
    const double least = cell.least_corner_area();
    ++sum_.wet_cells;
    sum_.non_convex_cells += cell.is_convex(per_mean_area_, alpha_) ? 0 : 1;
    sum_.folded_cells += least > 0 ? 0 : 1;
    sum_.min_area_ratio = std::min(sum_.min_area_ratio, least * per_mean_area_);
    const double sine = cell.scaled_jacobian();
    sum_.mean_scaled_jacobian += sine;
    if (sine < sum_.min_scaled_jacobian) {
      sum_.min_scaled_jacobian = sine;
      sum_.worst_cell = {i, j};
    }
    sum_.max_aspect_ratio = std::max(sum_.max_aspect_ratio, cell.aspect_ratio());
  }

  void add_sizes(std::size_t i, std::size_t j) {
    const Midlines lines(grid_, i, j);
    const Sizes own{lines.area(), lines.squared_widths()};
    sum_.min_cell_size = std::min(sum_.min_cell_size, std::abs(own.area));
    sum_.max_cell_size = std::max(sum_.max_cell_size, std::abs(own.area));
    sum_.max_cosine = std::max(sum_.max_cosine, squared_cosine(lines.along_i, lines.along_j));
    const auto compare = [&](const Sizes& other, double Point::*across) {
      sum_.max_size_ratio = std::max(sum_.max_size_ratio, ratio_of_sizes(own.area, other.area));
      sum_.max_growth = std::max(sum_.max_growth, ratio_of_sizes(own.squared_widths.*across,
                                                                 other.squared_widths.*across));
    };
    const bool has_left = i > 0 && !grid_.is_masked(i - 1, j);
    const bool has_below = j > 0 && !grid_.is_masked(i, j - 1);
    if (has_left) {
      compare(latest_[i - 1], &Point::x);
    }
    if (has_below) {
      compare(latest_[i], &Point::y);
    }
    if (has_left && has_below && !grid_.is_masked(i - 1, j - 1)) {
      sum_.max_cosine =
          std::max(sum_.max_cosine, squared_cosine(grid_.at(i + 1, j) - grid_.at(i - 1, j),
                                                   grid_.at(i, j + 1) - grid_.at(i, j - 1)));
    }
    latest_[i] = own;
  }

  static constexpr double largest = std::numeric_limits<double>::max();

  const Grid& grid_;
  double per_mean_area_;
  double alpha_;
  std::vector<Sizes> latest_;  // Of each column's latest wet cell.
  Quality sum_{.min_area_ratio = largest,
               .min_scaled_jacobian = largest,
               .max_size_ratio = 1,
               .min_cell_size = largest,
               .max_growth = 1};
};

double largest_neighbour_ratio(const Grid& grid, std::size_t i, std::size_t j) {
  double largest = 1;
  for (std::size_t edge = 0; edge < 4; ++edge) {
    if (const auto next = neighbour(grid, {i, j}, edge);
        next && !grid.is_masked(next->i, next->j)) {
      largest = std::max(largest, ratio_of_sizes(Midlines(grid, i, j).area(),
                                                 Midlines(grid, next->i, next->j).area()));
    }
  }
  return largest;
}

double cell_value(const Grid& grid, std::size_t i, std::size_t j, Measure measure,
                  double per_mean_area) {
  switch (measure) {
    case Measure::scaled_jacobian:
      return CellShape(grid, i, j).scaled_jacobian();
    case Measure::area_ratio:
      return CellShape(grid, i, j).least_corner_area() * per_mean_area;
    case Measure::aspect_ratio:
      return CellShape(grid, i, j).aspect_ratio();
    case Measure::skew:
      return skew_of(CellShape(grid, i, j).scaled_jacobian());
    case Measure::orthogonality:
      return CellShape(grid, i, j).degrees_from_orthogonal();
    case Measure::size_ratio:
      return largest_neighbour_ratio(grid, i, j);
    case Measure::area:
      break;
  }
  return cell_area(grid, i, j);
}

}  // namespace

WetRim::WetRim(const Grid& grid) : loops(rim_loops(grid)) {
  for (const std::vector<CellEdge>& loop : loops) {
    rings.push_back(loop_ring(grid, loop));
  }
}

Quality combined(const Quality& a, const Quality& b) {
  if (a.wet_cells == 0 || b.wet_cells == 0) {
    return b.wet_cells == 0 ? a : b;
  }
  const double b_share =
      static_cast<double>(b.wet_cells) / static_cast<double>(a.wet_cells + b.wet_cells);
  return {
      .non_convex_cells = a.non_convex_cells + b.non_convex_cells,
      .folded_cells = a.folded_cells + b.folded_cells,
      .min_area_ratio = std::min(a.min_area_ratio, b.min_area_ratio),
      .min_scaled_jacobian = std::min(a.min_scaled_jacobian, b.min_scaled_jacobian),
      .mean_scaled_jacobian = std::lerp(a.mean_scaled_jacobian, b.mean_scaled_jacobian, b_share),
      .max_aspect_ratio = std::max(a.max_aspect_ratio, b.max_aspect_ratio),
      .max_skew = std::max(a.max_skew, b.max_skew),
      .max_size_ratio = std::max(a.max_size_ratio, b.max_size_ratio),
      .worst_cell = b.min_scaled_jacobian < a.min_scaled_jacobian ? b.worst_cell : a.worst_cell,
      .overlap = a.overlap ? a.overlap : b.overlap,
      .wet_cells = a.wet_cells + b.wet_cells,
      .pieces = std::max(a.pieces, b.pieces),
      .max_cosine = std::max(a.max_cosine, b.max_cosine),
      .min_cell_size = std::min(a.min_cell_size, b.min_cell_size),
      .max_cell_size = std::max(a.max_cell_size, b.max_cell_size),
      .max_growth = std::max(a.max_growth, b.max_growth)};
}

Quality measure_quality(const Grid& grid, const WetRim& rim, double alpha) {
  const double per_mean_area = inverse_mean_corner_area(grid, rim);
  const std::size_t rows = rows_per_task(grid.ni);
  std::vector<Quality> parts((grid.nj - 2) / rows + 1);
  parallel_for(grid.nj - 1, rows, [&](std::size_t begin, std::size_t end) {
    parts[begin / rows] = RowMeter(grid, per_mean_area, alpha).measure(begin, end);
  });
  Quality quality;
  for (const Quality& part : parts) {
    quality = combined(quality, part);
  }
  quality.overlap = find_overlap(rim);
  quality.pieces = static_cast<std::size_t>(std::ranges::count_if(rim.loops, is_outer_loop));
  return quality;
}

Quality measure_quality(const Grid& grid, double alpha) {
  grid.validate();
  return measure_quality(grid, WetRim(grid), alpha);
}

std::vector<CellIndex> find_non_convex_cells(const Grid& grid, double alpha) {
  const double per_mean_area = inverse_mean_corner_area(grid, WetRim(grid));
  std::vector<CellIndex> cells;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j) && !CellShape(grid, i, j).is_convex(per_mean_area, alpha)) {
        cells.push_back({i, j});
      }
    }
  }
  return cells;
}

std::vector<double> cell_values(const Grid& grid, Measure measure) {
  grid.validate();
  const double per_mean_area =
      measure == Measure::area_ratio ? inverse_mean_corner_area(grid, WetRim(grid)) : 0;
  std::vector<double> values(grid.cell_count());
  parallel_for(grid.nj - 1, rows_per_task(grid.ni), [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        values[j * (grid.ni - 1) + i] = cell_value(grid, i, j, measure, per_mean_area);
      }
    }
  });
  return values;
}

}  // namespace trama

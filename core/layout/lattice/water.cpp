#include "layout/lattice/water.h"

#include <algorithm>

#include "base/box.h"
#include "trama/contour.h"

namespace trama {
namespace {

constexpr int count_rounds = 6;
// Rows across the water, and samples along each, over which refined cells are counted.
constexpr int count_samples = 400;

/// The cells that refinements add, summed along rows through the water.
double added_cells(const Water& water, const CellSizes& sizes) {
  const Box box = bounds(water.rings[0]);
  const Point low = box.low;
  const Point step = box.size() / count_samples;
  std::vector<std::vector<double>> crossings(count_samples);
  for (const Ring& ring : water.rings) {
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const Point a = ring[k];
      const Point b = ring[(k + 1) % ring.size()];
      const auto row_above = [&](double y) {
        return std::clamp(static_cast<int>(std::ceil((y - low.y) / step.y - 0.5)), 0,
                          count_samples);
      };
      for (int row = row_above(std::min(a.y, b.y)); row < row_above(std::max(a.y, b.y)); ++row) {
        crossings[row].push_back(mix(a, b, (low.y + (row + 0.5) * step.y - a.y) / (b.y - a.y)).x);
      }
    }
  }
  double added = 0;
  for (int row = 0; row < count_samples; ++row) {
    std::vector<double>& ends = crossings[row];
    std::sort(ends.begin(), ends.end());
    for (std::size_t k = 0; k + 1 < ends.size(); k += 2) {
      const int pieces = 1 + static_cast<int>((ends[k + 1] - ends[k]) / step.x);
      const double width = (ends[k + 1] - ends[k]) / pieces;
      for (int piece = 0; piece < pieces; ++piece) {
        const double size =
            sizes.at({ends[k] + (piece + 0.5) * width, low.y + (row + 0.5) * step.y});
        added += width * step.y * (1 / (size * size) - 1 / (sizes.size * sizes.size));
      }
    }
  }
  return added;
}

}  // namespace

double Water::area() const {
  double sum = 0;
  for (const Ring& ring : rings) {
    sum += signed_area(ring);
  }
  return sum;
}

double CellSizes::at(Point point) const {
  double least = size;
  for (const Refinement& one : refinements) {
    const double beyond = std::max(distance(point, one.centre) - one.radius, 0.0);
    least = std::min(least, size / one.factor + grading * beyond);
  }
  return least;
}

CellSizes CellSizes::coarsened(double factor) const {
  return {size * factor, refinements, cells / (factor * factor), grading * factor};
}

CellSizes cell_sizes(const Water& water, std::size_t cells, double size,
                     std::vector<Refinement> refinements) {
  const double area = water.area();
  CellSizes sizes{size > 0 ? size : std::sqrt(area / static_cast<double>(cells)),
                  std::move(refinements)};
  sizes.is_by_count = size == 0;
  for (int round = 1;; ++round) {
    sizes.cells = area / (sizes.size * sizes.size) +
                  (sizes.refinements.empty() ? 0 : added_cells(water, sizes));
    if (size > 0 || sizes.refinements.empty() || round == count_rounds) {
      return sizes;
    }
    sizes.size *= std::sqrt(sizes.cells / static_cast<double>(cells));
  }
}

}  // namespace trama

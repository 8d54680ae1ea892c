#include "layout/airfoil/layers.h"

#include <algorithm>

#include "layout/airfoil/series.h"

namespace trama::airfoil {
namespace {

/// One line through the fronts, as a smooth curve of their height.
class Line {
 public:
  Line(const std::vector<Front>& fronts, std::size_t index) : fronts_(fronts), index_(index) {}

  /// Heights must be asked for in rising order.
  [[nodiscard]] Point at(double height) {
    while (below_ + 2 < fronts_.size() && fronts_[below_ + 1].height <= height) {
      ++below_;
    }
    const double step = fronts_[below_ + 1].height - fronts_[below_].height;
    const double t = (height - fronts_[below_].height) / step;
    const Point rise = node(below_ + 1) - node(below_);
    const Point bulge =
        (1 - t) * (step * slope(below_) - rise) - t * (step * slope(below_ + 1) - rise);
    return node(below_) + t * (rise + (1 - t) * bulge);
  }

 private:
  [[nodiscard]] Point node(std::size_t k) const { return fronts_[k].nodes[index_]; }
  [[nodiscard]] Point slope(std::size_t k) const {
    const std::size_t low = k == 0 ? 0 : k - 1;
    const std::size_t high = std::min(k + 1, fronts_.size() - 1);
    return (node(high) - node(low)) / (fronts_[high].height - fronts_[low].height);
  }

  const std::vector<Front>& fronts_;
  std::size_t index_;
  std::size_t below_ = 0;
};

}  // namespace

Grid lay_layers(const std::vector<Front>& fronts, double first_cell, std::size_t layers,
                const std::vector<double>& thickening) {
  const std::size_t lines = fronts[0].nodes.size();
  const double whole = fronts.back().height;
  const std::vector<double> heights = series_to_cover(whole, first_cell, layers);
  Grid grid{.ni = lines + (fronts[0].is_closed ? 1 : 0), .nj = layers + 1};
  grid.nodes.resize(grid.ni * grid.nj);
  for (std::size_t i = 0; i < grid.ni; ++i) {
    Line line(fronts, i % lines);
    const double extra = thickening.empty() ? 0 : thickening[i];
    const double shrink = whole / (whole + static_cast<double>(layers) * extra);
    for (std::size_t j = 0; j <= layers; ++j) {
      grid.at(i, j) = line.at(shrink * (heights[j] + static_cast<double>(j) * extra));
    }
  }
  return grid;
}

}  // namespace trama::airfoil

#include "layout/airfoil/wake.h"

#include <algorithm>

#include "base/segment.h"
#include "curve/plane.h"
#include "layout/airfoil/series.h"

namespace trama::airfoil {
namespace {

// The length, in chords, over which the cut forgets the tail's direction.
constexpr double turning_length = 0.5;
// The outermost layer may rise by this much for each step by which the cut's cells lengthen.
// More would shear the cells.
constexpr double most_wake_rise = 0.4;

}  // namespace

Front with_wake(const Ring& wall, Point stream, double length, std::size_t cells) {
  const Point in = wall[0] - wall.back();
  const Point out = wall[1] - wall[0];
  const double angle = turn_between(stream, turned_left(curve::unit(in) + curve::unit(out)));
  const std::vector<double> along = series_to_cover(length, (norm(in) + norm(out)) / 2, cells);
  std::vector<Point> cut{wall[0]};
  for (std::size_t k = 1; k < along.size(); ++k) {
    const double left = std::exp(-(along[k - 1] + along[k]) / 2 / turning_length);
    cut.push_back(cut.back() + (along[k] - along[k - 1]) * curve::rotated(stream, left * angle));
  }
  Front front{.nodes = {cut.rbegin(), cut.rend() - 1}};
  front.nodes.insert(front.nodes.end(), wall.begin(), wall.end());
  front.nodes.insert(front.nodes.end(), cut.begin(), cut.end());
  return front;
}

std::vector<double> wake_thickening(const Front& front, std::size_t cells, double first_cell,
                                    std::size_t layers) {
  const auto length = [&](std::size_t k) { return distance(front.nodes[k], front.nodes[k + 1]); };
  const double first = length(cells - 1);
  const double share = std::min(first_cell / first, most_wake_rise / static_cast<double>(layers));
  std::vector<double> thickening(front.nodes.size());
  for (std::size_t k = 0; k < cells; ++k) {
    thickening[k] = thickening[thickening.size() - 1 - k] = share * (length(k) - first);
  }
  return thickening;
}

}  // namespace trama::airfoil

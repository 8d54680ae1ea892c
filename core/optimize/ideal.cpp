#include "optimize/ideal.h"

#include <algorithm>

#include "layout/coarse_ring.h"

namespace trama {
namespace {

// Strong enough to keep wall cells within a fifth of their height where a channel narrows by half.
constexpr double hold_strength = 12;
// Steps that vary less than the first are no clustering, nor are those that jump by the second.
constexpr double least_evident_range = 3;
constexpr double most_evident_jump = 1.6;

/// Only steps well below the uniform one are held: the rest must be free to take up the slack.
double hold_weight(double step, std::size_t nodes) {
  const double shortfall = std::max(0.0, 1 - 1.25 * step * static_cast<double>(nodes - 1));
  return hold_strength * shortfall * shortfall;
}

std::vector<double> unit_steps(const Grid& grid, std::size_t side) {
  const std::size_t count = side % 2 == 0 ? grid.ni : grid.nj;
  const auto node = [&](std::size_t k) {
    return side % 2 == 0 ? grid.at(k, side == 0 ? 0 : grid.nj - 1)
                         : grid.at(side == 3 ? 0 : grid.ni - 1, k);
  };
  std::vector<double> steps;
  double total = 0;
  for (std::size_t k = 0; k + 1 < count; ++k) {
    steps.push_back(distance(node(k), node(k + 1)));
    total += steps.back();
  }
  for (double& step : steps) {
    step /= total;
  }
  return steps;
}

bool is_graded(const std::vector<double>& steps) {
  const auto [least, most] = std::minmax_element(steps.begin(), steps.end());
  const auto jumps = [](double a, double b) {
    return std::max(a, b) > most_evident_jump * std::min(a, b);
  };
  return *least > 0 && *most > least_evident_range * *least &&
         std::adjacent_find(steps.begin(), steps.end(), jumps) == steps.end();
}

}  // namespace

Ideal::Ideal(const Spacing& spacing, std::size_t ni, std::size_t nj,
             const std::array<double, 4>& side_lengths, double elongation)
    : side_lengths_(side_lengths), width_(std::sqrt(elongation)) {
  for (std::size_t side = 0; side < 4; ++side) {
    const std::vector<double>& asked = spacing.fractions[side];
    const std::size_t count = side % 2 == 0 ? ni : nj;
    for (std::size_t k = 0; k < count; ++k) {
      const double even = static_cast<double>(k) / static_cast<double>(count - 1);
      const double fraction = value_at(asked, even * static_cast<double>(asked.size() - 1));
      clustered_ = clustered_ || std::abs(fraction - even) > 1e-9;
      fractions_[side].push_back(fraction);
    }
  }
}

Point Ideal::in_square(std::size_t i, std::size_t j) const {
  const double bottom = fractions_[0][i];
  const double left = fractions_[3][j];
  const double lean = fractions_[2][i] - bottom;
  const double tilt = fractions_[1][j] - left;
  return Point{bottom + left * lean, left + bottom * tilt} / (1 - lean * tilt);
}

Point Ideal::in_rectangle(std::size_t i, std::size_t j) const {
  const Point point = in_square(i, j);
  return {(point.x - 0.5) * width_, (point.y - 0.5) / width_};
}

IdealCell Ideal::cell(std::size_t i, std::size_t j) const {
  const auto step = [&](std::size_t side, std::size_t k) {
    return std::max(fractions_[side][k + 1] - fractions_[side][k], 1e-14);
  };
  const double u = (fractions_[0][i] + fractions_[2][i + 1]) / 2;
  const double v = (fractions_[3][j] + fractions_[1][j + 1]) / 2;
  const double du = std::lerp(step(0, i), step(2, i), v);
  const double dv = std::lerp(step(3, j), step(1, j), u);
  const auto tapers = [&](double first, double last) {
    return clustered_ && std::max(first, last) > least_taper * std::min(first, last);
  };
  // How many times the rectangle's own size the cell is, and the length that it is held to.
  const auto scales = [&](double first, double last, double share, double size) {
    const double length = std::lerp(first, last, share) / size;
    return tapers(first, last) ? std::pair(length, 1.0) : std::pair(1.0, length);
  };
  const auto [wider, width] = scales(side_lengths_[0], side_lengths_[2], v, width_);
  const auto [higher, height] = scales(side_lengths_[3], side_lengths_[1], u, 1 / width_);
  // Weighed by their area, the cells at a narrow end would count for nothing, and never settle.
  const bool weigh_alike =
      tapers(side_lengths_[0], side_lengths_[2]) || tapers(side_lengths_[1], side_lengths_[3]);
  const auto cells = static_cast<double>((fractions_[0].size() - 1) * (fractions_[1].size() - 1));
  return {1 / (du * wider * width_),
          width_ / (dv * higher),
          weigh_alike ? 1 / cells : du * dv,
          {hold_weight(du, fractions_[0].size()), 1 / (width * width)},
          {hold_weight(dv, fractions_[1].size()), 1 / (height * height)}};
}

Spacing evident_spacing(const Grid& grid) {
  Spacing spacing;
  for (std::size_t side = 0; side < 4; ++side) {
    const std::vector<double> steps = unit_steps(grid, side);
    spacing.fractions[side] = {0, 1};
    if (is_graded(steps)) {
      spacing.fractions[side] = {0};
      for (const double step : steps) {
        spacing.fractions[side].push_back(spacing.fractions[side].back() + step);
      }
    }
  }
  return spacing;
}

}  // namespace trama

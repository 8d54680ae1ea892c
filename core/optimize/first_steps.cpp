#include "optimize/first_steps.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "base/parallel.h"
#include "grid/rows.h"
#include "layout/coarse_ring.h"
#include "trama/quality.h"

namespace trama {
namespace {

// A first step of less than this share of the even one is a wall's, and is meant as a length.
constexpr double most_wall_step = 0.5;
// Steps are restored less and less as they grow to this share of the even one.
constexpr double least_free_step = 0.8;
// The free steps take up the slack, but not by more than this factor.
constexpr double most_slack_factor = 16;
// The worst corner may pay this much for the right heights.
constexpr double least_corner_kept = 0.7;
constexpr std::array restoring_strengths{1.0, 0.5};

std::vector<double> law_steps(const Grid& grid, const ArcLength& shore, std::size_t side) {
  const std::vector<double>& fractions = grid.spacing.fractions[side];
  std::vector<double> steps;
  for (std::size_t k = 1; k < fractions.size(); ++k) {
    steps.push_back((fractions[k] - fractions[k - 1]) * shore.length(side));
  }
  return steps;
}

/// For each of `steps`, 1 at a wall and falling to 0 away from it.
std::vector<double> wall_shares(const std::vector<double>& steps) {
  const double even =
      std::accumulate(steps.begin(), steps.end(), 0.0) / static_cast<double>(steps.size());
  std::vector<double> shares(steps.size());
  for (const bool from_end : {false, true}) {
    const double first = from_end ? steps.back() : steps.front();
    for (std::size_t n = 0; first < most_wall_step * even && 2 * n + 2 < steps.size(); ++n) {
      const std::size_t k = from_end ? steps.size() - 1 - n : n;
      const double left = (least_free_step * even - steps[k]) / (least_free_step * even - first);
      if (left <= 0) {
        break;
      }
      const double room =
          1 - std::pow(2.0 * static_cast<double>(n) / static_cast<double>(steps.size()), 2);
      shares[k] = std::min(left, room) * std::min(left, room);
    }
  }
  return shares;
}

/// `line` with its inner points moved along it, so that each step goes its share of the way to the
/// one `asked` for.
std::vector<Point> respaced(const std::vector<Point>& line, const std::vector<double>& asked,
                            const std::vector<double>& shares) {
  std::vector<double> lengths{0};
  std::vector<double> steps;
  for (std::size_t k = 0; k < asked.size(); ++k) {
    const double step = distance(line[k], line[k + 1]);
    lengths.push_back(lengths.back() + step);
    steps.push_back(step * std::pow(asked[k] / step, shares[k]));
  }
  const auto step_with = [&](double factor, std::size_t k) {
    return steps[k] * std::lerp(factor, 1.0, shares[k]);
  };
  double held = 0;
  double all = 0;
  for (std::size_t k = 0; k < steps.size(); ++k) {
    held += step_with(0, k);
    all += steps[k];
  }
  const double factor = (lengths.back() - held) / (all - held);
  if (!(factor * most_slack_factor > 1 && factor < most_slack_factor)) {
    return line;
  }
  std::vector<Point> moved = line;
  double length = 0;
  for (std::size_t k = 1; k + 1 < line.size(); ++k) {
    length += step_with(factor, k - 1);
    moved[k] = value_at(line, place_among(lengths, length));
  }
  // Where the line bends within its first step, the chord is shorter than the way along it.
  const auto set_step = [&](Point wall, Point& node, std::size_t k) {
    if (shares[k] == 1) {
      node = mix(wall, node, asked[k] / distance(wall, node));
    }
  };
  set_step(line.front(), moved[1], 0);
  set_step(line.back(), moved[line.size() - 2], asked.size() - 1);
  return moved;
}

/// `grid` with the lines between side `first` and its opposite respaced, if they meet a wall.
std::optional<Grid> with_lines_respaced(const Grid& grid, const ArcLength& shore, std::size_t first,
                                        double strength) {
  const bool along_i = first == 0;
  const std::size_t last = (first + 2) % 4;
  const std::size_t count = along_i ? grid.ni : grid.nj;
  const std::size_t lines = along_i ? grid.nj : grid.ni;
  const std::vector<double> on_first = law_steps(grid, shore, first);
  const std::vector<double> on_last = law_steps(grid, shore, last);
  const auto has_a_wall = [](const std::vector<double>& steps) {
    return std::ranges::max(wall_shares(steps)) > 0;
  };
  if (on_first.size() + 1 != count || on_last.size() + 1 != count ||
      (grid.spacing.automatic[first] && grid.spacing.automatic[last]) || !has_a_wall(on_first) ||
      !has_a_wall(on_last)) {
    return std::nullopt;
  }
  std::vector<double> shares = wall_shares(on_first);
  std::ranges::transform(shares, wall_shares(on_last), shares.begin(),
                         [&](double one, double other) { return strength * std::min(one, other); });
  Grid result = grid;
  parallel_for(lines - 2, rows_per_task(count), [&](std::size_t begin, std::size_t end) {
    std::vector<Point> line(count);
    std::vector<double> asked(count - 1);
    for (std::size_t n = begin + 1; n <= end; ++n) {
      const auto node = [&](std::size_t k) { return along_i ? n * grid.ni + k : k * grid.ni + n; };
      const double across = static_cast<double>(n) / static_cast<double>(lines - 1);
      for (std::size_t k = 0; k < count; ++k) {
        line[k] = grid.nodes[node(k)];
      }
      std::ranges::transform(on_first, on_last, asked.begin(), [&](double one, double other) {
        return std::lerp(one, other, across);
      });
      line = respaced(line, asked, shares);
      for (std::size_t k = 0; k < count; ++k) {
        result.nodes[node(k)] = line[k];
      }
    }
  });
  return result;
}

}  // namespace

void restore_first_steps(Grid& grid, const ArcLength& shore, double alpha) {
  for (const std::size_t first : {0U, 3U}) {
    for (const double strength : restoring_strengths) {
      std::optional<Grid> moved = with_lines_respaced(grid, shore, first, strength);
      if (!moved) {
        break;
      }
      const Quality before = measure_quality(grid, alpha);
      const Quality after = measure_quality(*moved, alpha);
      if (after.folded_cells == 0 && after.non_convex_cells <= before.non_convex_cells &&
          after.min_scaled_jacobian >= least_corner_kept * before.min_scaled_jacobian) {
        grid = std::move(*moved);
        break;
      }
    }
  }
}

}  // namespace trama

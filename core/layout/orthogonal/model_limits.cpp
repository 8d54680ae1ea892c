#include "layout/orthogonal/model_limits.h"

#include <algorithm>
#include <optional>

#include "base/edge_tree.h"
#include "base/parallel.h"
#include "grid/topology.h"
#include "layout/orthogonal/net.h"

namespace trama::orthogonal {
namespace {

constexpr std::size_t rows_to_check_at_once = 32;
// For `is_open`. The first is over the greatest aspect ratio, and well within the walls on twist.
constexpr double least_wet_corner = 0.25;
constexpr double least_dry_corner = 0.1;

// These are written so that a NaN fails them.
bool is_square_within(Point a, Point b, double cosine) {
  return dot(a, b) * dot(a, b) <= cosine * cosine * dot(a, a) * dot(b, b);
}

bool are_alike_within(Point a, Point b, double ratio) {
  return dot(a, a) <= ratio * ratio * dot(b, b) && dot(b, b) <= ratio * ratio * dot(a, a);
}

/// Whether each corner spans more than `share` of the square on the cell's longer midline.
bool is_open(const Grid& grid, std::size_t i, std::size_t j, double share) {
  const auto [u, v] = midlines_of(grid, i, j);
  const Point twist =
      (grid.at(i + 1, j + 1) - grid.at(i, j + 1)) - (grid.at(i + 1, j) - grid.at(i, j));
  return cross(u, v) - (std::abs(cross(u, twist)) + std::abs(cross(v, twist))) / 2 >
         share * std::max(dot(u, u), dot(v, v));
}

bool is_cell_within(const Grid& grid, std::size_t i, std::size_t j, const ModelLimits& limits) {
  const auto [u, v] = midlines_of(grid, i, j);
  const bool left = !faces_land(grid, i, j, 3);
  const bool below = !faces_land(grid, i, j, 0);
  return is_open(grid, i, j, least_wet_corner / limits.aspect) &&
         is_square_within(u, v, limits.cosine) && are_alike_within(u, v, limits.aspect) &&
         (!left || are_alike_within(u, midlines_of(grid, i - 1, j)[0], limits.growth)) &&
         (!below || are_alike_within(v, midlines_of(grid, i, j - 1)[1], limits.growth)) &&
         (!left || !below || grid.is_masked(i - 1, j - 1) ||
          is_square_within(grid.at(i + 1, j) - grid.at(i - 1, j),
                           grid.at(i, j + 1) - grid.at(i, j - 1), limits.cosine));
}

template <typename Test>
std::vector<std::uint8_t> cells_where(const Grid& grid, const Test& test) {
  std::vector<std::uint8_t> flags(grid.cell_count());
  parallel_for(grid.nj - 1, rows_to_check_at_once, [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        flags[j * (grid.ni - 1) + i] = test(i, j);
      }
    }
  });
  return flags;
}

}  // namespace

std::vector<std::uint8_t> cells_past(const Grid& grid, const ModelLimits& limits,
                                     const std::vector<std::uint8_t>& sound) {
  return cells_where(grid, [&](std::size_t i, std::size_t j) {
    return (sound.empty() || sound[j * (grid.ni - 1) + i] == 0) && !grid.is_masked(i, j) &&
           !is_cell_within(grid, i, j, limits);
  });
}

std::vector<std::uint8_t> pinched_dry_cells(const Net& net,
                                            const std::vector<std::uint8_t>& ignored) {
  const Grid& grid = net.grid;
  return cells_where(grid, [&](std::size_t i, std::size_t j) {
    const auto [least, most] = std::minmax(net.widths[i], net.heights[j]);
    return grid.is_masked(i, j) && ignored[j * (grid.ni - 1) + i] == 0 &&
           !is_open(grid, i, j, least_dry_corner * least / most);
  });
}

std::vector<CellIndex> overlapping_cells(const Grid& grid) {
  // All loops as one ring, whose edges from loop to loop do not count.
  Ring rim;
  std::vector<std::optional<CellIndex>> cells;
  for (const std::vector<CellEdge>& loop : rim_loops(grid)) {
    const Ring ring = loop_ring(grid, loop);
    rim.insert(rim.end(), ring.begin(), ring.end());
    rim.push_back(ring[0]);
    for (const CellEdge edge : loop) {
      cells.emplace_back(edge.cell);
    }
    cells.emplace_back();
  }
  const auto straddles = [&](std::size_t edge, std::size_t line) {
    const Point along = rim[line + 1] - rim[line];
    return cross(along, rim[edge] - rim[line]) * cross(along, rim[edge + 1] - rim[line]) < 0;
  };
  std::vector<CellIndex> found;
  EdgeTree(rim).near_pairs(0, [&](std::size_t one, std::size_t other) {
    if (const auto cell = cells[one];
        cell && cells[other] && straddles(one, other) && straddles(other, one)) {
      found.push_back(*cell);
    }
    return true;
  });
  return found;
}

}  // namespace trama::orthogonal

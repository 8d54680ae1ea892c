#include "layout/orthogonal/blame.h"

#include <algorithm>

#include "base/segment.h"
#include "grid/topology.h"

namespace trama::orthogonal {
namespace {

// A grid with none of its open edges outermost counts as fitting so much worse. Even a few edges
// astray are a nuisance, so the blame goes with the root of their share.
constexpr double blame_for_open_edges = 4;
// The smallest cells set a model's time step. To halve it, the rest must be two fifths better.
constexpr double power_of_the_least_area = 0.4;
// Below this a fit is perfect, and the rest decides.
constexpr double negligible_misfit = 1e-4;

double rim_corners(const Grid& grid) {
  double corners = 0;
  for (const std::vector<CellEdge>& loop : rim_loops(grid)) {
    for (std::size_t k = 0; k < loop.size(); ++k) {
      corners += loop[k].edge == loop[(k + 1) % loop.size()].edge ? 0 : 1;
    }
  }
  return corners;
}

/// The area that a hundredth of the wet cells are under, over what it should be.
double least_area_share(const Net& net) {
  std::vector<double> shares;
  for (std::size_t j = 0; j + 1 < net.grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < net.grid.ni; ++i) {
      if (!net.grid.is_masked(i, j)) {
        const auto [u, v] = midlines_of(net.grid, i, j);
        shares.push_back(std::abs(cross(u, v)) / (net.widths[i] * net.heights[j]));
      }
    }
  }
  const auto least = shares.begin() + std::ssize(shares) / 100;
  std::nth_element(shares.begin(), least, shares.end());
  return *least;
}

}  // namespace

double share_outermost(const Grid& grid, std::span<const OpenEdge> open_edges) {
  const auto [first, last] = wet_bounds(grid);
  std::vector<std::array<Point, 2>> outermost;
  for (const std::vector<CellEdge>& loop : rim_loops(grid)) {
    for (const CellEdge edge : loop) {
      if (std::array{edge.cell.j == first.j, edge.cell.i == last.i, edge.cell.j == last.j,
                     edge.cell.i == first.i}[edge.edge]) {
        const auto [from, to] = edge_nodes(grid, edge);
        outermost.push_back({grid.nodes[from], grid.nodes[to]});
      }
    }
  }
  double whole = 0;
  for (const OpenEdge& open : open_edges) {
    for (std::size_t k = 1; k < open.line.size(); ++k) {
      whole += distance(open.line[k - 1], open.line[k]);
    }
  }
  double along = 0;
  for (const auto& ends : outermost) {
    const double length = distance(ends[0], ends[1]);
    const auto is_near = [&](const OpenEdge& open) {
      return std::adjacent_find(open.line.begin(), open.line.end(), [&](Point a, Point b) {
               return distance_to_segment(mix(ends[0], ends[1], 0.5), a, b) < length / 2;
             }) != open.line.end();
    };
    along += std::any_of(open_edges.begin(), open_edges.end(), is_near) ? length : 0;
  }
  return along >= whole ? 1 : along / whole;
}

double blame_of(const Net& net, const WetCells& wet, std::span<const OpenEdge> open_edges) {
  const double astray = open_edges.empty() ? 0 : 1 - share_outermost(net.grid, open_edges);
  return (wet.misfit + negligible_misfit) *
         std::sqrt(static_cast<double>(wet.count) * rim_corners(net.grid)) *
         (1 + blame_for_open_edges * std::sqrt(astray)) /
         std::pow(least_area_share(net), power_of_the_least_area);
}

}  // namespace trama::orthogonal

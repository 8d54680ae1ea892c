#include "optimize/part_way.h"

#include <algorithm>

#include "grid/cell.h"
#include "grid/topology.h"

namespace trama {
namespace {

// In cells. A move that fades over this many leaves no kink in the lines.
constexpr double fading_reach = 8;
// Holding some nodes back may spoil the cells beside them, but seldom more than a few times over.
constexpr int most_fading_rounds = 6;

/// Lowers each node's share to a step above that of any neighbour.
void fade(std::vector<double>& shares, std::size_t ni, double step) {
  for (std::size_t k = 1; k < shares.size(); ++k) {
    shares[k] = std::min(
        {shares[k], k % ni > 0 ? shares[k - 1] + step : 1, k >= ni ? shares[k - ni] + step : 1});
  }
  for (std::size_t k = shares.size() - 1; k-- > 0;) {
    shares[k] = std::min({shares[k], (k + 1) % ni > 0 ? shares[k + 1] + step : 1,
                          k + ni < shares.size() ? shares[k + ni] + step : 1});
  }
}

}  // namespace

Grid part_way(const Grid& from, const Grid& to, double share, double least_sine) {
  Grid grid = from;
  std::vector<double> shares(grid.nodes.size(), share);
  for (int round = 0; round < most_fading_rounds; ++round) {
    for (std::size_t k = 0; k < shares.size(); ++k) {
      grid.nodes[k] = mix(from.nodes[k], to.nodes[k], shares[k]);
    }
    bool is_spoilt = false;
    for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        if (!grid.is_masked(i, j) && CellShape(grid, i, j).scaled_jacobian() < least_sine) {
          is_spoilt = true;
          for (const std::size_t node : cell_nodes(grid, i, j)) {
            shares[node] = 0;
          }
        }
      }
    }
    if (!is_spoilt) {
      break;
    }
    fade(shares, grid.ni, share / fading_reach);
  }
  return grid;
}

}  // namespace trama

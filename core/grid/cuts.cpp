#include "grid/cuts.h"

#include <algorithm>
#include <optional>

#include "grid/measures.h"
#include "grid/topology.h"

namespace trama {
namespace {

// Edges are sorted along a direction that no grid's side is likely to be square to.
constexpr Point sorting_direction{0.8, 0.6};

struct BankEdge {
  std::size_t side = 0;
  std::size_t from = 0;  ///< Nodes, counter-clockwise.
  std::size_t to = 0;
  double reach = 0;
  double key = 0;
  std::optional<std::size_t> twin{};
};

std::vector<BankEdge> bank_edges(const Grid& grid) {
  std::vector<BankEdge> edges;
  for (std::size_t side = 0; side < 4; ++side) {
    for (const CellIndex cell : side_cells(grid, side)) {
      const auto nodes = cell_nodes(grid, cell.i, cell.j);
      const auto corner = [&](std::size_t k) { return grid.nodes[nodes[(side + k) % 4]]; };
      const double shortest =
          std::min({distance(corner(3), corner(0)), distance(corner(0), corner(1)),
                    distance(corner(1), corner(2))});
      edges.push_back({side, nodes[side], nodes[(side + 1) % 4],
                       grid.is_masked(cell.i, cell.j) ? 0 : most_gap_in_a_joint * shortest,
                       dot(mix(corner(0), corner(1), 0.5), sorting_direction)});
    }
  }
  return edges;
}

void pair_twins(const Grid& grid, std::vector<BankEdge>& edges) {
  std::vector<std::size_t> order;
  for (std::size_t k = 0; k < edges.size(); ++k) {
    if (edges[k].reach > 0) {
      order.push_back(k);
    }
  }
  std::ranges::stable_sort(order, {}, [&](std::size_t k) { return edges[k].key; });
  for (auto one = order.begin(); one != order.end(); ++one) {
    BankEdge& a = edges[*one];
    for (auto other = one + 1;
         !a.twin && other != order.end() && edges[*other].key <= a.key + a.reach; ++other) {
      BankEdge& b = edges[*other];
      if (!b.twin &&
          std::max(distance(grid.nodes[a.from], grid.nodes[b.to]),
                   distance(grid.nodes[a.to], grid.nodes[b.from])) <= std::min(a.reach, b.reach)) {
        a.twin = *other;
        b.twin = *one;
      }
    }
  }
}

}  // namespace

std::vector<Joint> find_cuts(const Grid& grid) {
  std::vector<BankEdge> edges = bank_edges(grid);
  pair_twins(grid, edges);
  const auto run = [&](std::size_t from, std::size_t to) {
    return NodeRun{{from % grid.ni, from / grid.ni}, {to % grid.ni, to / grid.ni}};
  };
  std::vector<Joint> joints;
  for (std::size_t k = 0; k < edges.size();) {
    const std::size_t twin = edges[k].twin.value_or(0);
    std::size_t count = 1;
    if (twin > k) {
      while (k + count < twin - count && edges[k + count].twin == twin - count &&
             edges[k + count].side == edges[k].side &&
             edges[twin - count].side == edges[twin].side) {
        ++count;
      }
      const std::size_t first = edges[k].from;
      const std::size_t last = edges[k + count - 1].to;
      const std::size_t other_first = edges[twin].to;
      const std::size_t other_last = edges[twin - count + 1].from;
      joints.push_back(first < last ? Joint{run(first, last), run(other_first, other_last)}
                                    : Joint{run(last, first), run(other_last, other_first)});
    }
    k += count;
  }
  return joints;
}

void close_cuts(Grid& grid, const std::vector<Joint>& joints) {
  for (const Joint& joint : joints) {
    if (joint.other_block) {
      continue;
    }
    const std::vector<std::size_t> own = run_nodes(grid, joint.own);
    const std::vector<std::size_t> other = run_nodes(grid, joint.other);
    for (std::size_t k = 0; k < own.size(); ++k) {
      grid.nodes[other[k]] = grid.nodes[own[k]];
    }
  }
}

}  // namespace trama

#include "grid/topology.h"

#include <algorithm>

namespace trama {

std::vector<CellIndex> side_cells(const Grid& grid, std::size_t side) {
  const std::size_t last_i = grid.ni - 2;
  const std::size_t last_j = grid.nj - 2;
  std::vector<CellIndex> cells((side % 2 == 0 ? last_i : last_j) + 1);
  for (std::size_t k = 0; k < cells.size(); ++k) {
    cells[k] = std::array<CellIndex, 4>{
        {{k, 0}, {last_i, k}, {last_i - k, last_j}, {0, last_j - k}}}[side];
  }
  return cells;
}

std::vector<Point> side_line(const Grid& grid, std::size_t side) {
  std::vector<Point> line;
  for (const auto [i, j] : side_cells(grid, side)) {
    const auto nodes = cell_nodes(grid, i, j);
    if (line.empty()) {
      line.push_back(grid.nodes[nodes[side]]);
    }
    line.push_back(grid.nodes[nodes[(side + 1) % 4]]);
  }
  return line;
}

std::optional<CellIndex> neighbour(const Grid& grid, CellIndex cell, std::size_t edge) {
  const auto [i, j] = cell;
  // An index below 0 wraps round to one that is too large.
  const CellIndex next =
      std::array<CellIndex, 4>{{{i, j - 1}, {i + 1, j}, {i, j + 1}, {i - 1, j}}}[edge];
  return next.i < grid.ni - 1 && next.j < grid.nj - 1 ? std::optional(next) : std::nullopt;
}

std::vector<std::vector<CellEdge>> rim_loops(const Grid& grid) {
  const auto wet_beyond = [&](CellIndex cell, std::size_t edge) {
    const std::optional<CellIndex> next = neighbour(grid, cell, edge);
    return next && !grid.is_masked(next->i, next->j) ? next : std::nullopt;
  };
  std::vector<std::vector<CellEdge>> loops;
  // Every loop has an edge 0, so only those are looked for and marked.
  const std::size_t rows = grid.masked.empty() ? 1 : grid.nj - 1;
  std::vector<bool> passed(rows * (grid.ni - 1));
  for (std::size_t j = 0; j < rows; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (grid.is_masked(i, j) || (j > 0 && !grid.is_masked(i, j - 1)) ||
          passed[j * (grid.ni - 1) + i]) {
        continue;
      }
      std::vector<CellEdge>& loop = loops.emplace_back();
      CellEdge at{{i, j}, 0};
      do {
        loop.push_back(at);
        if (at.edge == 0) {
          passed[at.cell.j * (grid.ni - 1) + at.cell.i] = true;
        }
        // Turn left, and swing round the node for as long as there is water beyond.
        at.edge = (at.edge + 1) % 4;
        while (const std::optional<CellIndex> next = wet_beyond(at.cell, at.edge)) {
          at = {*next, (at.edge + 3) % 4};
        }
      } while (at != loop.front());
    }
  }
  return loops;
}

bool is_outer_loop(const std::vector<CellEdge>& loop) {
  int left_turns = 0;
  std::size_t before = loop.back().edge;
  for (const CellEdge& next : loop) {
    left_turns += static_cast<int>((next.edge + 5 - before) % 4) - 1;
    before = next.edge;
  }
  return left_turns > 0;
}

Ring loop_ring(const Grid& grid, const std::vector<CellEdge>& loop) {
  Ring ring;
  ring.reserve(loop.size());
  for (const CellEdge edge : loop) {
    ring.push_back(grid.nodes[edge_nodes(grid, edge)[0]]);
  }
  return ring;
}

std::vector<NamedBoundary> shore_and_islands(const Grid& grid) {
  std::vector<NamedBoundary> boundaries{{"shore", NamedBoundary::Kind::shore},
                                        {"islands", NamedBoundary::Kind::island}};
  for (const std::vector<CellEdge>& loop : rim_loops(grid)) {
    std::vector<CellEdge>& edges = boundaries[is_outer_loop(loop) ? 0 : 1].edges;
    edges.insert(edges.end(), loop.begin(), loop.end());
  }
  std::erase_if(boundaries, [](const NamedBoundary& boundary) { return boundary.edges.empty(); });
  return boundaries;
}

std::vector<std::size_t> run_nodes(const Grid& grid, NodeRun run) {
  const auto step = [](std::size_t from, std::size_t to) {
    return from < to ? from + 1 : from > to ? from - 1 : from;
  };
  std::vector<std::size_t> nodes{run.from.j * grid.ni + run.from.i};
  for (NodeIndex at = run.from; at != run.to;) {
    at = {step(at.i, run.to.i), step(at.j, run.to.j)};
    nodes.push_back(at.j * grid.ni + at.i);
  }
  return nodes;
}

bool is_wet(const Grid& grid, std::size_t node) {
  if (grid.masked.empty()) {
    return true;
  }
  const std::size_t i = node % grid.ni;
  const std::size_t j = node / grid.ni;
  const std::size_t left = std::max<std::size_t>(i, 1) - 1;
  const std::size_t below = std::max<std::size_t>(j, 1) - 1;
  const std::size_t right = std::min(i, grid.ni - 2);
  const std::size_t above = std::min(j, grid.nj - 2);
  return !grid.is_masked(left, below) || !grid.is_masked(right, below) ||
         !grid.is_masked(left, above) || !grid.is_masked(right, above);
}

std::size_t masked_cells_among_wet_nodes(const Grid& grid) {
  std::size_t count = 0;
  for (std::size_t k = 0; k < grid.masked.size(); ++k) {
    const CellIndex cell{k % (grid.ni - 1), k / (grid.ni - 1)};
    if (grid.masked[k] != 0 && std::ranges::all_of(cell_nodes(grid, cell.i, cell.j),
                                                   [&](auto node) { return is_wet(grid, node); })) {
      ++count;
    }
  }
  return count;
}

std::vector<std::uint8_t> mask_from_nodes(const Grid& grid, const std::vector<bool>& blanked) {
  std::vector<std::uint8_t> masked;
  if (std::find(blanked.begin(), blanked.end(), true) == blanked.end()) {
    return masked;
  }
  masked.reserve(grid.cell_count());
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      masked.push_back(
          std::ranges::any_of(cell_nodes(grid, i, j), [&](auto node) { return blanked[node]; }));
    }
  }
  return masked;
}

void add_mask(Grid& grid, const std::vector<std::uint8_t>& more) {
  for (std::size_t k = 0; k < more.size(); ++k) {
    if (more[k] != 0) {
      grid.masked.resize(grid.cell_count());
      grid.masked[k] = 1;
    }
  }
}

}  // namespace trama

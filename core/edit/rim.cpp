#include "edit/rim.h"

#include <algorithm>
#include <cmath>

#include "base/polygon.h"
#include "base/segment.h"
#include "edit/grid_tiles.h"
#include "grid/topology.h"

namespace trama::edit {

std::vector<RimLine> rim_lines(const Grid& grid, const std::vector<NamedBoundary>& boundaries) {
  std::vector<RimLine> lines;
  for (const NamedBoundary& boundary : boundaries) {
    std::optional<Point> last;
    for (const CellEdge edge : boundary.edges) {
      const auto nodes = edge_nodes(grid, edge);
      if (last != grid.nodes[nodes[0]]) {
        lines.push_back({boundary.name, boundary.kind, {grid.nodes[nodes[0]]}});
      }
      lines.back().points.push_back(last.emplace(grid.nodes[nodes[1]]));
    }
  }
  return lines;
}

RimCorners rim_corners(const Grid& grid) {
  RimCorners corners;
  for (const std::vector<CellEdge>& loop : rim_loops(grid)) {
    std::size_t facing = loop.back().edge;
    for (const CellEdge edge : loop) {
      if (edge.edge != facing) {
        (edge.edge == (facing + 1) % 4 ? corners.convex : corners.concave)
            .push_back(grid.nodes[edge_nodes(grid, edge)[0]]);
      }
      facing = edge.edge;
    }
  }
  return corners;
}

Ring block_ring(const Grid& grid, CellIndex first, CellIndex end) {
  Ring ring;
  for (std::size_t i = first.i; i < end.i; ++i) {
    ring.push_back(grid.at(i, first.j));
  }
  for (std::size_t j = first.j; j < end.j; ++j) {
    ring.push_back(grid.at(end.i, j));
  }
  for (std::size_t i = end.i; i > first.i; --i) {
    ring.push_back(grid.at(i, end.j));
  }
  for (std::size_t j = end.j; j > first.j; --j) {
    ring.push_back(grid.at(first.i, j));
  }
  return ring;
}

std::vector<CellIndex> dry_neighbours(const Grid& grid) {
  std::vector<CellIndex> cells;
  std::vector<bool> listed(grid.cell_count());
  for (const std::vector<CellEdge>& loop : rim_loops(grid)) {
    for (const CellEdge edge : loop) {
      const auto cell = neighbour(grid, edge.cell, edge.edge);
      if (cell && !listed[cell->j * (grid.ni - 1) + cell->i] && is_convex(grid, *cell)) {
        listed[cell->j * (grid.ni - 1) + cell->i] = true;
        cells.push_back(*cell);
      }
    }
  }
  return cells;
}

std::array<std::vector<Point>, 2> index_axes(const Mesh& mesh) {
  const Grid& grid = mesh.grid;
  CellIndex origin;
  const auto wall =
      std::ranges::find(mesh.boundaries, NamedBoundary::Kind::wall, &NamedBoundary::kind);
  if (wall != mesh.boundaries.end() && !wall->edges.empty()) {
    origin = wall->edges[wall->edges.size() * 7 / 8].cell;
  } else {
    std::vector<std::size_t> above(grid.ni - 1);
    std::size_t longest = 0;
    for (std::size_t j = grid.nj - 1; j-- > 0;) {
      for (std::size_t i = grid.ni - 1, beside = 0; i-- > 0;) {
        beside = grid.is_masked(i, j) ? 0 : beside + 1;
        above[i] = grid.is_masked(i, j) ? 0 : above[i] + 1;
        if (std::min(beside, above[i]) > longest) {
          longest = std::min(beside, above[i]);
          origin = {i, j};
        }
      }
    }
  }
  std::array<std::vector<Point>, 2> axes{
      {{grid.at(origin.i, origin.j)}, {grid.at(origin.i, origin.j)}}};
  for (std::size_t i = origin.i; i + 1 < grid.ni && !grid.is_masked(i, origin.j); ++i) {
    axes[0].push_back(grid.at(i + 1, origin.j));
  }
  for (std::size_t j = origin.j; j + 1 < grid.nj && !grid.is_masked(origin.i, j); ++j) {
    axes[1].push_back(grid.at(origin.i, j + 1));
  }
  return axes;
}

std::optional<Box> body_bounds(const Grid& grid) {
  constexpr double largest_body = 0.1;  // Of the grid's diagonal. A larger one shows anyway.
  constexpr double bank_gap = 1e-9;     // Likewise: the two banks of a cut are this close.
  const double whole = bounds(boundary_ring(grid)).diagonal();
  for (std::size_t side = 0; side < 4; ++side) {
    const std::vector<Point> nodes = side_nodes(grid, side);
    std::size_t cut = 0;
    while (2 * cut < nodes.size() &&
           distance(nodes[cut], nodes[nodes.size() - 1 - cut]) <= bank_gap * whole) {
      ++cut;
    }
    if (cut > 0 && 2 * cut < nodes.size()) {
      const Box box = bounds(std::span(nodes).subspan(cut - 1, nodes.size() + 2 - 2 * cut));
      if (box.diagonal() < largest_body * whole) {
        return box;
      }
    }
  }
  return std::nullopt;
}

std::vector<Point> shore_between(const Ring& shore, Point from, Point to) {
  const double start = nearest_place(shore, from);
  const double end = nearest_place(shore, to);
  const double last = end < start ? end + static_cast<double>(shore.size()) : end;
  std::vector<Point> path{point_at(shore, start)};
  for (auto k = static_cast<std::size_t>(start) + 1; static_cast<double>(k) < last; ++k) {
    path.push_back(shore[k % shore.size()]);
  }
  path.push_back(point_at(shore, end));
  return path;
}

double distance_to_path(const std::vector<Point>& path, Point point) {
  double least = Box::far;
  for (std::size_t k = 1; k < path.size(); ++k) {
    least = std::min(least, distance_to_segment(point, path[k - 1], path[k]));
  }
  return least;
}

double path_length(const std::vector<Point>& path) {
  return path.empty() ? 0 : lengths_along(path).back();
}

}  // namespace trama::edit

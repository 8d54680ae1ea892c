#include "grid/marked_cells.h"

#include <algorithm>

#include "base/box.h"
#include "grid/topology.h"

namespace trama {
namespace {

/// A cell that is not convex holds nothing, so the shapeless ones on a lattice's land stay dry.
bool cell_holds(const std::array<Point, 4>& corners, Point point) {
  for (std::size_t k = 0; k < 4; ++k) {
    const Point edge = corners[(k + 1) % 4] - corners[k];
    if (!(cross(edge, point - corners[k]) >= 0 &&
          cross(edge, corners[(k + 2) % 4] - corners[k]) > 0)) {
      return false;
    }
  }
  return true;
}

/// Dry cells may lie over each other and over the water: a wet cell comes first, then one beside
/// it.
int claim_of(const Grid& grid, CellIndex cell) {
  if (!grid.is_masked(cell.i, cell.j)) {
    return 3;
  }
  for (std::size_t edge = 0; edge < 4; ++edge) {
    if (const auto next = neighbour(grid, cell, edge); next && !grid.is_masked(next->i, next->j)) {
      return 2;
    }
  }
  return 1;
}

std::vector<std::optional<std::size_t>> cells_under(const Grid& grid,
                                                    std::span<const Point> points) {
  std::vector<std::optional<std::size_t>> found(points.size());
  std::vector<int> claims(points.size());
  const Box all = bounds(points);
  for (std::size_t index = 0; index < grid.cell_count() && !points.empty(); ++index) {
    const CellIndex cell{index % (grid.ni - 1), index / (grid.ni - 1)};
    std::array<Point, 4> corners;
    std::ranges::transform(cell_nodes(grid, cell.i, cell.j), corners.begin(),
                           [&](std::size_t node) { return grid.nodes[node]; });
    const Box box = bounds(corners);
    for (std::size_t k = 0; k < points.size() && box.overlaps(all); ++k) {
      if (box.contains(points[k]) && cell_holds(corners, points[k]) &&
          claim_of(grid, cell) > claims[k]) {
        claims[k] = claim_of(grid, cell);
        found[k] = index;
      }
    }
  }
  return found;
}

}  // namespace

bool mark_cells(Mesh& mesh, std::span<const Point> wet, std::span<const Point> dry) {
  Grid& grid = mesh.grid;
  std::vector<Point> points(wet.begin(), wet.end());
  points.insert(points.end(), dry.begin(), dry.end());
  const std::vector<std::optional<std::size_t>> cells = cells_under(grid, points);
  std::vector<std::uint8_t> masked = grid.masked;
  masked.resize(grid.cell_count());
  const std::vector<std::uint8_t> before = masked;
  for (std::size_t k = 0; k < points.size(); ++k) {
    if (const std::optional<std::size_t> cell = cells[k]) {
      masked[*cell] = k < wet.size() ? 0 : 1;
    } else {
      mesh.warnings.push_back(
          message("there is no convex cell at %1 to make wet or dry", points[k]).at(points[k]));
    }
  }
  if (masked == before) {
    return false;
  }
  if (std::ranges::count(masked, 0) == 0) {
    throw Error(message("--dry leaves no wet cell"));
  }
  grid.masked = std::move(masked);
  if (mesh.layout == Layout::lattice || mesh.layout == Layout::orthogonal) {
    mesh.boundaries = shore_and_islands(grid);
  }
  for (NamedBoundary& boundary : mesh.boundaries) {
    std::erase_if(boundary.edges,
                  [&](CellEdge edge) { return grid.is_masked(edge.cell.i, edge.cell.j); });
  }
  return true;
}

}  // namespace trama

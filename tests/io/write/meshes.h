#pragma once

#include <cmath>
#include <numbers>
#include <random>
#include <string>
#include <vector>

#include "grid/topology.h"

namespace trama {

/// Unit squares, from rows of `.` for water and `#` for land with the highest j first. As in a
/// lattice, the dry nodes lie anywhere.
inline Mesh drawn_lattice(const std::vector<std::string>& rows) {
  Grid grid{.ni = rows[0].size() + 1, .nj = rows.size() + 1};
  for (std::size_t j = rows.size(); j-- > 0;) {
    for (const char cell : rows[j]) {
      grid.masked.push_back(cell == '#' ? 1 : 0);
    }
  }
  for (std::size_t k = 0; k < grid.ni * grid.nj; ++k) {
    const std::size_t j = k / grid.ni;
    grid.nodes.push_back(is_wet(grid, k)
                             ? Point{static_cast<double>(k % grid.ni), static_cast<double>(j)}
                             : Point{-1e9, 1e9});
  }
  return {.grid = grid, .boundaries = shore_and_islands(grid)};
}

/// At least one cell is wet.
inline Mesh random_lattice(std::mt19937& random, std::size_t columns, std::size_t rows) {
  std::vector drawing(rows, std::string(columns, '.'));
  const auto tenths_dry = 1 + random() % 7;
  for (std::string& row : drawing) {
    for (char& cell : row) {
      cell = random() % 10 < tenths_dry ? '#' : '.';
    }
  }
  drawing[random() % rows][random() % columns] = '.';
  return drawn_lattice(drawing);
}

/// Moves the shore's edges that `is_open` to an open boundary.
inline void open_shore(Mesh& mesh, const std::string& name, const auto& is_open) {
  NamedBoundary open{name, NamedBoundary::Kind::open};
  std::erase_if(mesh.boundaries[0].edges, [&](CellEdge edge) {
    if (is_open(edge)) {
      open.edges.push_back(edge);
    }
    return is_open(edge);
  });
  mesh.boundaries.push_back(open);
}

/// An O-grid of 9 by 3 nodes round a cylinder. The banks of its cut differ by rounding.
inline Mesh ring_around_cylinder() {
  Mesh mesh{.grid = {.ni = 9, .nj = 3},
            .joints = {{{{0, 0}, {0, 2}}, {{8, 0}, {8, 2}}}},
            .boundaries = {{"wall", NamedBoundary::Kind::wall},
                           {"farfield", NamedBoundary::Kind::far_field}}};
  for (const double radius : {1, 2, 50}) {
    for (int i = 0; i <= 8; ++i) {
      const double angle = -i * std::numbers::pi / 4;
      mesh.grid.nodes.push_back(radius * Point{std::cos(angle), std::sin(angle)});
    }
  }
  for (std::size_t i = 0; i < 8; ++i) {
    mesh.boundaries[0].edges.push_back({{i, 0}, 0});
    mesh.boundaries[1].edges.push_back({{7 - i, 1}, 2});
  }
  return mesh;
}

}  // namespace trama

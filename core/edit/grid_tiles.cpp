#include "edit/grid_tiles.h"

#include "base/polygon.h"

namespace trama::edit {
namespace {

Tile measure_tile(const Grid& grid, CellIndex first) {
  Tile tile{
      first,
      {std::min(first.i + tile_cells, grid.ni - 1), std::min(first.j + tile_cells, grid.nj - 1)}};
  const std::size_t columns = tile.end.i - first.i;
  const std::size_t rows = tile.end.j - first.j;
  for (std::size_t j = first.j; j <= tile.end.j; ++j) {
    tile.box.add({&grid.nodes[j * grid.ni + first.i], columns + 1});
  }
  // The middle row and column speak for the tile.
  const CellIndex middle{first.i + columns / 2, first.j + rows / 2};
  for (std::size_t i = first.i; i < tile.end.i; ++i) {
    tile.step_i +=
        distance(grid.at(i, middle.j), grid.at(i + 1, middle.j)) / static_cast<double>(columns);
  }
  for (std::size_t j = first.j; j < tile.end.j; ++j) {
    tile.step_j +=
        distance(grid.at(middle.i, j), grid.at(middle.i, j + 1)) / static_cast<double>(rows);
  }
  return tile;
}

/// Measures `tile` again by its wet cells, if it has dry ones. False if it has no others.
bool keep_wet_cells(const Grid& grid, Tile& tile) {
  Tile wet{.first = tile.first, .end = tile.end, .whole = false};
  std::size_t count = 0;
  for (std::size_t j = tile.first.j; j < tile.end.j; ++j) {
    for (std::size_t i = tile.first.i; i < tile.end.i; ++i) {
      count += grid.is_masked(i, j) ? 0 : 1;
    }
  }
  if (count == 0 || count == (tile.end.i - tile.first.i) * (tile.end.j - tile.first.j)) {
    return count > 0;
  }
  for (std::size_t j = tile.first.j; j < tile.end.j; ++j) {
    for (std::size_t i = tile.first.i; i < tile.end.i; ++i) {
      if (!grid.is_masked(i, j)) {
        const std::array<Point, 4> corners = cell_corners(grid, {i, j});
        wet.box.add(corners);
        wet.step_i += distance(corners[0], corners[1]) / static_cast<double>(count);
        wet.step_j += distance(corners[0], corners[3]) / static_cast<double>(count);
      }
    }
  }
  tile = wet;
  return true;
}

template <typename Value>
std::vector<Value> every_kth(const std::vector<Value>& values, std::size_t most) {
  if (values.size() <= most) {
    return values;
  }
  const std::size_t stride = (values.size() - 2) / (most - 1) + 1;
  std::vector<Value> kept;
  for (std::size_t k = 0; k + 1 < values.size(); k += stride) {
    kept.push_back(values[k]);
  }
  kept.push_back(values.back());
  return kept;
}

}  // namespace

std::vector<Tile> make_tiles(const Grid& grid, bool only_wet) {
  std::vector<Tile> tiles;
  for (std::size_t j = 0; j + 1 < grid.nj; j += tile_cells) {
    for (std::size_t i = 0; i + 1 < grid.ni; i += tile_cells) {
      if (Tile tile = measure_tile(grid, {i, j}); !only_wet || keep_wet_cells(grid, tile)) {
        tiles.push_back(tile);
      }
    }
  }
  return tiles;
}

std::array<Point, 4> cell_corners(const Grid& grid, CellIndex cell) {
  return {grid.at(cell.i, cell.j), grid.at(cell.i + 1, cell.j), grid.at(cell.i + 1, cell.j + 1),
          grid.at(cell.i, cell.j + 1)};
}

bool is_convex(const Grid& grid, CellIndex cell) {
  const std::array<Point, 4> corners = cell_corners(grid, cell);
  for (std::size_t k = 0; k < 4; ++k) {
    if (!(cross(corners[(k + 1) % 4] - corners[k], corners[(k + 3) % 4] - corners[k]) > 0)) {
      return false;
    }
  }
  return true;
}

bool cell_holds(const Grid& grid, CellIndex cell, Point point) {
  return encloses(cell_corners(grid, cell), point);
}

std::optional<CellIndex> pick_cell(const Grid& grid, const std::vector<Tile>& tiles, Point point) {
  for (const Tile& tile : tiles) {
    if (!tile.box.contains(point)) {
      continue;
    }
    for (std::size_t j = tile.first.j; j < tile.end.j; ++j) {
      for (std::size_t i = tile.first.i; i < tile.end.i; ++i) {
        if ((tile.whole || !grid.is_masked(i, j)) && cell_holds(grid, {i, j}, point)) {
          return CellIndex{i, j};
        }
      }
    }
  }
  return std::nullopt;
}

double cell_value(const Grid& grid, CellIndex cell, Measure measure) {
  const CellIndex first{cell.i - std::min<std::size_t>(cell.i, 1),
                        cell.j - std::min<std::size_t>(cell.j, 1)};
  Grid around{std::min(cell.i + 3, grid.ni) - first.i, std::min(cell.j + 3, grid.nj) - first.j};
  for (std::size_t j = 0; j < around.nj; ++j) {
    for (std::size_t i = 0; i < around.ni; ++i) {
      around.nodes.push_back(grid.at(first.i + i, first.j + j));
      if (i + 1 < around.ni && j + 1 < around.nj) {
        around.masked.push_back(grid.is_masked(first.i + i, first.j + j) ? 1 : 0);
      }
    }
  }
  return cell_values(around, measure)[(cell.j - first.j) * (around.ni - 1) + cell.i - first.i];
}

std::vector<Point> side_nodes(const Grid& grid, std::size_t side) {
  const bool along_i = side % 2 == 0;
  std::vector<Point> nodes(along_i ? grid.ni : grid.nj);
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    nodes[k] =
        along_i ? grid.at(k, side == 0 ? 0 : grid.nj - 1) : grid.at(side == 1 ? grid.ni - 1 : 0, k);
  }
  return nodes;
}

Boundary thinned(const Boundary& boundary, std::size_t most) {
  Boundary kept{{}, {{}, boundary.spacing.automatic}};
  for (std::size_t side = 0; side < kept.sides.size(); ++side) {
    kept.sides[side] = every_kth(boundary.sides[side], most);
    kept.spacing.fractions[side] = every_kth(boundary.spacing.fractions[side], most);
  }
  return kept;
}

}  // namespace trama::edit

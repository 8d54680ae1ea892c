#include "io/grid_out/roms_cells.h"

#include <algorithm>

#include "grid/cell.h"
#include "io/grid_out/land.h"
#include "io/grid_out/roms_sea.h"
#include "io/grid_out/values.h"

namespace trama {
namespace {

Rectangle around_wet_cells(const Rim& rim) {
  CellIndex low = rim.edges()[0].at.cell;
  CellIndex high = low;
  for (const Rim::Edge& edge : rim.edges()) {
    low = {std::min(low.i, edge.at.cell.i), std::min(low.j, edge.at.cell.j)};
    high = {std::max(high.i, edge.at.cell.i), std::max(high.j, edge.at.cell.j)};
  }
  return {low.i, low.j, high.i - low.i + 2, high.j - low.j + 2};
}

/// `box` of `grid` within a ring of dry cells, which carry its lines straight on.
Grid ringed(const Grid& grid, Rectangle box) {
  Grid wider{.ni = box.ni + 2, .nj = box.nj + 2};
  wider.nodes.resize(wider.ni * wider.nj);
  wider.masked.assign(wider.cell_count(), 1);
  for (std::size_t j = 1; j <= box.nj; ++j) {
    for (std::size_t i = 1; i <= box.ni; ++i) {
      wider.at(i, j) = grid.at(box.i + i - 1, box.j + j - 1);
      if (i < box.ni && j < box.nj && !grid.is_masked(box.i + i - 1, box.j + j - 1)) {
        wider.masked[j * (wider.ni - 1) + i] = 0;
      }
    }
    wider.at(0, j) = mix(wider.at(2, j), wider.at(1, j), 2);
    wider.at(box.ni + 1, j) = mix(wider.at(box.ni - 1, j), wider.at(box.ni, j), 2);
  }
  for (std::size_t i = 0; i < wider.ni; ++i) {
    wider.at(i, 0) = mix(wider.at(i, 2), wider.at(i, 1), 2);
    wider.at(i, box.nj + 1) = mix(wider.at(i, box.nj - 1), wider.at(i, box.nj), 2);
  }
  return wider;
}

}  // namespace

RomsCells roms_cells(const GridExport& job) {
  const Grid& given = job.blocks[0].grid;
  const bool is_sound = has_sound_land(given);
  RomsCells cells{.grid = given};
  if (!is_sound) {
    continue_over_land(cells.grid);
  }
  const bool has_ring = job.has_own_boundaries();
  const Rectangle box = around_wet_cells(job.rim);
  if (has_ring) {
    cells.grid = ringed(cells.grid, box);
  }
  cells.shapes = nearest_wet_cells(cells.grid);
  const std::vector<double> depths = values_at_cells(job.blocks[0], depth_name);
  const std::size_t columns = cells.grid.ni - 1;
  for (std::size_t k = 0; k < cells.shapes.size(); ++k) {
    if (const std::size_t wet = cells.shapes[k]; !depths.empty()) {
      cells.depths.push_back(
          depths[has_ring ? (box.j + wet / columns - 1) * (given.ni - 1) + box.i + wet % columns - 1
                          : wet]);
    }
    if (is_sound && CellShape(cells.grid, k % columns, k / columns).least_corner_area() > 0) {
      cells.shapes[k] = k;
    }
  }
  if (has_ring) {
    open_to_the_sea(cells, job, box);
  } else {
    cells.sides = job.side_names;
  }
  return cells;
}

}  // namespace trama

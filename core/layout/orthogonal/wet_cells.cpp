#include "layout/orthogonal/wet_cells.h"

#include <algorithm>
#include <array>

#include "layout/orthogonal/passages.h"

namespace trama {
namespace {

// The share of a cell that each neighbour's vote is worth. It spares the rim lone bumps and dents.
constexpr float weight_of_a_vote = 0.04F;
// Added to the cost of undoing a passage, in cells of misfit.
constexpr float cost_of_undoing = 4;
// A cell is not dried if its wet neighbours would then be more steps apart.
constexpr std::size_t way_round_a_cell = 10;

void take_votes(const Grid& grid, const CellParts& parts, WetMask& mask) {
  for (std::size_t cell = 0; cell < mask.size(); ++cell) {
    mask.set(cell, parts.cover[cell] > 0.5F);
  }
  for (const CellParts::Part& part : parts.parts) {
    if (part.is_water && part.is_largest && !grid.masked.empty()) {
      mask.set(part.cell, grid.masked[part.cell] == 0 || part.share == 1);
    }
  }
  for (int round = 0; round < 2; ++round) {
    for (const CellParts::Part& part : parts.parts) {
      if (part.is_water && part.is_largest) {
        float votes = -2;
        mask.for_neighbours(part.cell,
                            [&](std::size_t next) { votes += mask.is_wet(next) ? 1 : 0; });
        mask.set(part.cell, parts.cover[part.cell] + weight_of_a_vote * votes > 0.5F);
      }
    }
  }
}

bool can_be_dried(WetMask& mask, std::size_t cell) {
  mask.set(cell, false);
  std::size_t first = cell;
  bool joined = true;
  mask.for_neighbours(cell, [&](std::size_t next) {
    if (mask.is_wet(next)) {
      first = first == cell ? next : first;
      joined = joined && mask.are_joined(first, next, way_round_a_cell);
    }
  });
  mask.set(cell, true);
  return joined;
}

/// Changes one of each four cells that lie as on a chessboard. A cell changes once, and after that
/// may only be dried, so this ends. Returns false if the body may have come apart.
bool part_diagonals(const CellParts& parts, const WetMask& voted, WetMask& mask) {
  const std::size_t columns = mask.columns();
  std::vector<bool> changed(mask.size());
  bool whole = true;
  for (std::size_t first = 0; first + columns + 1 < mask.size(); ++first) {
    const std::array cells{first, first + 1, first + columns, first + columns + 1};
    const bool wet = mask.is_wet(first);
    if (mask.is_wet(cells[1]) == wet || mask.is_wet(cells[2]) == wet ||
        mask.is_wet(cells[3]) != wet || cells[1] % columns == 0) {
      continue;
    }
    std::size_t best = wet ? first : first + 1;
    float least = HUGE_VALF;
    for (const std::size_t cell : cells) {
      const float cost = std::abs(2 * parts.cover[cell] - 1) +
                         (mask.is_wet(cell) == voted.is_wet(cell) ? 0 : cost_of_undoing);
      if (cost < least && !changed[cell] && parts.cover[cell] != CellParts::unusable &&
          (!mask.is_wet(cell) || can_be_dried(mask, cell))) {
        least = cost;
        best = cell;
      }
    }
    whole = whole && least < HUGE_VALF;
    changed[best] = true;
    mask.set(best, !mask.is_wet(best));
    first -= std::min(first + 1, columns + 2);  // Back to the first four that hold the cell.
  }
  return whole;
}

}  // namespace

WetCells choose_wet_cells(Grid& grid, const ShoreIndex& shore,
                          std::span<const std::uint8_t> barred) {
  const CellParts parts = divide_cells(grid, shore, barred);
  WetMask mask(grid.ni - 1, grid.cell_count());
  take_votes(grid, parts, mask);
  const WetMask voted = mask;
  close_thin_land(parts, mask);
  const auto fullest = std::max_element(parts.cover.begin(), parts.cover.end());
  if (*fullest > 0 && *fullest < 1) {
    mask.set(static_cast<std::size_t>(fullest - parts.cover.begin()), true);
  }
  open_straits(parts, mask);
  if (!part_diagonals(parts, voted, mask)) {
    mask.dry_bodies_under(mask.size() + 1);
  }
  grid.masked.assign(mask.size(), 1);
  WetCells result{.first = {grid.ni, grid.nj}};
  double surplus = 0;
  for (std::size_t j = 0, cell = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i, ++cell) {
      if (parts.cover[cell] > 0) {
        result.first = {std::min(result.first.i, i), std::min(result.first.j, j)};
        result.last = {std::max(result.last.i, i), j};
      }
      if (mask.is_wet(cell)) {
        const double area =
            cross(grid.at(i + 1, j + 1) - grid.at(i, j), grid.at(i, j + 1) - grid.at(i + 1, j)) / 2;
        grid.masked[cell] = 0;
        ++result.count;
        result.area += area;
        surplus += (1 - 2 * parts.cover[cell]) * area;
      }
    }
  }
  result.misfit = std::max(1 + surplus / shore.water_area(), 0.0);
  return result;
}

}  // namespace trama

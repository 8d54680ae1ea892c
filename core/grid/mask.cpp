#include <algorithm>

#include "base/parallel.h"
#include "base/ring_locator.h"
#include "grid/cell.h"
#include "grid/rows.h"

namespace trama {

void mask_islands(Grid& grid, const std::vector<Ring>& islands) {
  grid.masked.clear();
  grid.validate();
  if (islands.empty()) {
    return;
  }
  // All one way round, so that two that overlap do not cancel.
  std::vector<Ring> turned = islands;
  for (Ring& island : turned) {
    if (signed_area(island) < 0) {
      std::ranges::reverse(island);
    }
  }
  const RingLocator land(turned, grid.cell_count());
  grid.masked.resize(grid.cell_count());
  parallel_for(grid.nj - 1, rows_per_task(grid.ni), [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        grid.masked[j * (grid.ni - 1) + i] = land.winding(cell_centre(grid, i, j)) != 0 ? 1 : 0;
      }
    }
  });
  if (std::find(grid.masked.begin(), grid.masked.end(), 1) == grid.masked.end()) {
    grid.masked = {};
  }
}

}  // namespace trama

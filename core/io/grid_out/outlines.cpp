#include "io/grid_out/outlines.h"

#include <array>
#include <bit>
#include <cstdint>

namespace trama {

std::vector<std::vector<CellIndex>> trace_outlines(
    std::size_t columns, std::size_t rows,
    const std::function<bool(std::size_t i, std::size_t j)>& inside) {
  // Bit d of a corner is set while a step from it in direction d (east, north, west, south) is
  // left.
  const std::size_t width = columns + 1;
  std::vector<std::uint8_t> steps(width * (rows + 1));
  const std::array<std::size_t, 4> moves{1, width, 0 - std::size_t{1}, 0 - width};
  for (std::size_t j = 0; j < rows; ++j) {
    for (std::size_t i = 0; i < columns; ++i) {
      if (!inside(i, j)) {
        continue;
      }
      // Going round the square cancels the opposite steps of its neighbours.
      for (std::size_t corner = j * width + i, way = 0; way < 4; corner += moves[way++]) {
        const auto back = static_cast<std::uint8_t>(1U << (way + 2) % 4);
        if ((steps[corner + moves[way]] & back) != 0) {
          steps[corner + moves[way]] ^= back;
        } else {
          steps[corner] |= 1U << way;
        }
      }
    }
  }

  std::vector<std::vector<CellIndex>> paths;
  for (std::size_t start = 0; start < steps.size(); ++start) {
    while (steps[start] != 0) {
      std::vector<CellIndex>& path = paths.emplace_back();
      std::size_t corner = start;
      auto way = static_cast<std::size_t>(std::countr_zero(steps[start]));
      do {
        path.push_back({corner % width, corner / width});
        // Turning right first keeps apart two holes that touch at a corner.
        way = (way + 3) % 4;
        while ((steps[corner] & 1U << way) == 0) {
          way = (way + 1) % 4;
        }
        steps[corner] ^= 1U << way;
        corner += moves[way];
      } while (corner != start);
    }
  }
  return paths;
}

}  // namespace trama

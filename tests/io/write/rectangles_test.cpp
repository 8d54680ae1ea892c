#include "grid/rectangles.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <random>
#include <unordered_map>

namespace trama {
namespace {

constexpr std::size_t board_columns = 6;
constexpr std::size_t board_rows = 5;

// Tries every rectangle that starts at the first wet cell. Bit k of `wet` is cell k.
std::size_t fewest_by_search(std::uint32_t wet,
                             std::unordered_map<std::uint32_t, std::size_t>& known) {
  if (wet == 0 || known.contains(wet)) {
    return known[wet];
  }
  const auto first = static_cast<std::size_t>(std::countr_zero(wet));
  std::size_t fewest = board_columns * board_rows;
  for (std::size_t width = 1; first % board_columns + width <= board_columns; ++width) {
    std::uint32_t rest = wet;
    for (std::uint64_t row = ((1ULL << width) - 1) << first; (rest & row) == row;
         row <<= board_columns) {
      rest &= ~static_cast<std::uint32_t>(row);
      fewest = std::min(fewest, 1 + fewest_by_search(rest, known));
    }
  }
  return known[wet] = fewest;
}

TEST(Rectangles, CoverTheWetCellsOnceAndAreTheFewestThatDo) {
  std::mt19937 random(11);
  for (int trial = 0; trial < 300; ++trial) {
    Grid grid{.ni = board_columns + 1, .nj = board_rows + 1};
    std::uint32_t wet = 0;
    for (std::size_t k = 0; k < grid.cell_count(); ++k) {
      grid.masked.push_back(random() % 5 == 0 ? 1 : 0);
      wet |= grid.masked[k] == 0 ? 1U << k : 0;
    }
    const std::vector<Rectangle> boxes = cut_into_rectangles(grid);
    std::vector<std::uint8_t> layers = grid.masked;
    for (const Rectangle box : boxes) {
      for (std::size_t j = box.j; j + 1 < box.j + box.nj; ++j) {
        for (std::size_t i = box.i; i + 1 < box.i + box.ni; ++i) {
          ++layers[j * board_columns + i];
        }
      }
    }
    EXPECT_EQ(layers, std::vector<std::uint8_t>(layers.size(), 1)) << wet;
    std::unordered_map<std::uint32_t, std::size_t> known;
    EXPECT_EQ(boxes.size(), fewest_by_search(wet, known)) << wet;
  }
}

TEST(Rectangles, AGridWithoutAMaskIsOne) {
  EXPECT_EQ(cut_into_rectangles({.ni = 7, .nj = 2}), (std::vector<Rectangle>{{0, 0, 7, 2}}));
}

}  // namespace
}  // namespace trama

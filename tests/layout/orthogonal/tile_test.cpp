#include "layout/orthogonal/tile.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace trama::orthogonal {
namespace {

constexpr std::size_t side = 15;
constexpr Stiffness some_stiffness{10, 8, 4, 1, 1, 80, 0.016F, 1.16F, 2.6F, 0.5F, 0.95F, 0.02F};

/// Unit squares, with each node shaken by up to a fifth.
Tile shaken_squares() {
  Tile tile;
  tile.stride = side + Tile::run_length + 2;
  tile.reset((side + 3) * tile.stride);
  std::minstd_rand random(1);
  const auto shake = [&] { return static_cast<float>(random() % 401) / 1000 - 0.2F; };
  for (std::size_t j = 0; j <= side; ++j) {
    const std::size_t row = (j + 1) * tile.stride + 1;
    tile.runs.insert(tile.runs.end(), {row, row + Tile::run_length});
    for (std::size_t i = 0; i <= side; ++i) {
      tile.node.x[row + i] = static_cast<float>(i) + shake();
      tile.node.y[row + i] = static_cast<float>(j) + shake();
      tile.is_free[row + i] = tile.per_size.x[row + i] = tile.per_size.y[row + i] = 1;
      tile.weight[row + i] = i < side && j < side ? 1 : 0;
    }
  }
  return tile;
}

Tile settled(Instructions instructions) {
  Tile tile = shaken_squares();
  for (int step = 0; step < 2000; ++step) {
    tile.choose_steps(some_stiffness);
    tile.descend(some_stiffness, instructions);
  }
  return tile;
}

TEST(Tile, ShakenSquaresSettleIntoUnitSquares) {
  const Tile tile = settled(best_instructions());
  const auto length = [&](std::size_t from, std::size_t to) {
    return std::hypot(tile.node.x[to] - tile.node.x[from], tile.node.y[to] - tile.node.y[from]);
  };
  for (std::size_t k = 0; k < tile.weight.size(); ++k) {
    if (tile.weight[k] > 0) {
      ASSERT_NEAR(length(k, k + 1), 1, 2e-3);
      ASSERT_NEAR(length(k, k + tile.stride), 1, 2e-3);
      ASSERT_NEAR(length(k, k + tile.stride + 1), std::sqrt(2.0), 2e-3);
    }
  }
}

TEST(Tile, EveryInstructionSetGivesTheSameBits) {
  EXPECT_EQ(settled(Instructions::plain).node.x, settled(best_instructions()).node.x);
}

}  // namespace
}  // namespace trama::orthogonal

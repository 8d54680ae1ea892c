#include "solver/block_cholesky.h"

#include <gtest/gtest.h>

#include <random>

#include "trama/error.h"

namespace trama {

TEST(BlockCholesky, RecoversAKnownSolutionOfRandomSparseSystems) {
  std::mt19937 random(7);
  std::uniform_real_distribution<double> value(-1, 1);
  for (const Index nodes : {1U, 2U, 3U, 40U, 700U}) {
    std::vector<std::pair<Index, Index>> links;
    for (Index k = 0; k < 3 * (nodes - 1); ++k) {
      const Index from = random() % nodes;
      links.emplace_back(from, (from + 1 + random() % (nodes - 1)) % nodes);
    }
    BlockCholesky matrix(nodes, links);
    std::vector<Point> solution(nodes);
    std::vector<Point> product(nodes);
    for (Index node = 0; node < nodes; ++node) {
      solution[node] = {value(random), value(random)};
      matrix.diagonal(node) = {60, 1, 1, 50};
      product[node] = {dot({60, 1}, solution[node]), dot({1, 50}, solution[node])};
    }
    for (auto [row, column] : links) {
      const BlockCholesky::Slot slot = matrix.slot(row, column);
      if (slot.transposed) {
        std::swap(row, column);
      }
      const Block b{value(random), value(random), value(random), value(random)};
      Block& sum = matrix.block(slot.index);
      sum = {sum.xx + b.xx, sum.xy + b.xy, sum.yx + b.yx, sum.yy + b.yy};
      product[row] += {dot({b.xx, b.xy}, solution[column]), dot({b.yx, b.yy}, solution[column])};
      product[column] += {dot({b.xx, b.yx}, solution[row]), dot({b.xy, b.yy}, solution[row])};
    }
    std::vector<Point> plain = product;
    ASSERT_TRUE(matrix.factorize({}, Instructions::plain));
    matrix.solve(plain);
    ASSERT_TRUE(matrix.factorize());
    matrix.solve(product);
    EXPECT_EQ(product, plain);
    for (Index node = 0; node < nodes; ++node) {
      EXPECT_LT(distance(product[node], solution[node]), 1e-13);
    }
  }
}

TEST(BlockCholesky, RefusesAnIndefiniteMatrix) {
  BlockCholesky matrix(1, {});
  matrix.diagonal(0) = {1, 2, 2, 1};
  EXPECT_FALSE(matrix.factorize());
}

TEST(BlockCholesky, StopsWhenAsked) {
  BlockCholesky matrix(1, {});
  std::stop_source source;
  source.request_stop();
  EXPECT_THROW((void)matrix.factorize({.stop = source.get_token()}), Cancelled);
}

}  // namespace trama

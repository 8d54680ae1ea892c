#include "layout/orthogonal/net.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace trama::orthogonal {
namespace {

std::size_t apart(std::size_t a, std::size_t b) { return std::max(a, b) - std::min(a, b); }

TEST(Net, StepsAreAKingsMovesToTheNearestSeed) {
  constexpr std::size_t most_steps = 254;
  for (unsigned seed = 0; seed < 200; ++seed) {
    std::mt19937 random(seed);
    const std::size_t columns = 1 + random() % (seed % 3 == 0 ? 400 : 6);
    std::vector<std::uint8_t> seeds(columns * (1 + random() % (seed % 3 == 1 ? 400 : 6)));
    std::vector<std::size_t> cells(random() % 5);
    for (std::size_t& cell : cells) {
      cell = random() % seeds.size();
      seeds[cell] = 1;
    }
    const std::vector<std::uint8_t> steps = steps_from(seeds, columns);
    for (std::size_t k = 0; k < seeds.size(); ++k) {
      std::size_t least = most_steps;
      for (const std::size_t cell : cells) {
        least = std::min(least, std::max(apart(k % columns, cell % columns),
                                         apart(k / columns, cell / columns)));
      }
      ASSERT_EQ(steps[k], least) << "seed " << seed << ", cell " << k;
    }
  }
}

}  // namespace
}  // namespace trama::orthogonal

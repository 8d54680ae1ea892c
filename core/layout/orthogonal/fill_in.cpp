#include "layout/orthogonal/fill_in.h"

#include <algorithm>

namespace trama::orthogonal {
namespace {

// Enough to take the kinks out of what the coarser array gives.
constexpr int fill_sweeps = 3;

}  // namespace

void fill_in(std::vector<Point>& values, const std::vector<std::uint8_t>& known,
             std::size_t columns) {
  if (values.size() == 1 || std::find(known.begin(), known.end(), 0) == known.end()) {
    return;
  }
  const std::size_t rows = values.size() / columns;
  const std::size_t half = (columns + 1) / 2;
  std::vector<Point> coarse(half * ((rows + 1) / 2));
  std::vector<std::uint8_t> counts(coarse.size());
  for (std::size_t j = 0, k = 0; j < rows; ++j) {
    for (std::size_t i = 0; i < columns; ++i, ++k) {
      if (known[k] != 0) {
        coarse[j / 2 * half + i / 2] += values[k];
        ++counts[j / 2 * half + i / 2];
      }
    }
  }
  for (std::size_t k = 0; k < coarse.size(); ++k) {
    coarse[k] = coarse[k] / std::max<int>(counts[k], 1);
  }
  fill_in(coarse, counts, half);
  for (int sweep = 0; sweep <= fill_sweeps; ++sweep) {
    for (std::size_t j = 0, k = 0; j < rows; ++j) {
      const std::size_t down = j > 0 ? columns : 0;
      const std::size_t up = j + 1 < rows ? columns : 0;
      for (std::size_t i = 0; i < columns; ++i, ++k) {
        if (known[k] != 0) {
          continue;
        }
        values[k] = sweep == 0 ? coarse[j / 2 * half + i / 2]
                               : (values[k - down] + values[k + up] +
                                  values[i + 1 < columns ? k + 1 : k] + values[i > 0 ? k - 1 : k]) /
                                     4;
      }
    }
  }
}

}  // namespace trama::orthogonal

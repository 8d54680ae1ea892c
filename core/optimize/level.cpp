#include "optimize/level.h"

#include <algorithm>

#include "base/large_array.h"
#include "base/parallel.h"
#include "grid/rows.h"

namespace trama {
namespace {

constexpr std::size_t most_coarsest_nodes = 2000;
// Fewer cells across a river than this cannot turn with it.
constexpr std::size_t least_halved_cells = 12;

double scaled_index(std::size_t index, std::size_t count, std::size_t other_count) {
  return static_cast<double>(index * (other_count - 1)) / static_cast<double>(count - 1);
}

/// Gives `level` the nodes that bilinear interpolation finds in `source`.
void resample_nodes(const Grid& source, Level& level, const Progress& progress) {
  const std::size_t ni = level.size.ni;
  const std::size_t nj = level.size.nj;
  level.grid = {ni, nj, zeroed_points(ni * nj, progress)};
  parallel_for(nj, rows_per_task(ni), [&](std::size_t begin, std::size_t end) {
    progress.check();
    std::vector<Point> row(source.ni);
    for (std::size_t j = begin; j < end; ++j) {
      const double height = scaled_index(j, nj, source.nj);
      const std::size_t below = std::min(static_cast<std::size_t>(height), source.nj - 2);
      for (std::size_t i = 0; i < source.ni; ++i) {
        row[i] =
            mix(source.at(i, below), source.at(i, below + 1), height - static_cast<double>(below));
      }
      for (std::size_t i = 0; i < ni; ++i) {
        level.grid.at(i, j) = value_at(row, scaled_index(i, ni, source.ni));
      }
    }
  });
}

}  // namespace

std::size_t LevelSize::side_of(std::size_t rim_node) const {
  std::size_t side = 0;
  while (side < 3 && rim_node >= corner(side + 1)) {
    ++side;
  }
  return side;
}

std::size_t LevelSize::node(std::size_t rim_node, std::size_t depth) const {
  rim_node %= rim();
  const std::size_t side = side_of(rim_node);
  const std::size_t k = rim_node - corner(side);
  const std::array<std::size_t, 4> nodes{depth * ni + k, k * ni + ni - 1 - depth,
                                         (nj - depth) * ni - 1 - k, (nj - 1 - k) * ni + depth};
  return nodes[side];
}

std::vector<LevelSize> level_sizes(LevelSize finest) {
  const auto halved = [](std::size_t nodes) {
    return nodes > least_halved_cells ? nodes / 2 + 1 : nodes;
  };
  std::vector<LevelSize> sizes{finest};
  while (sizes.back().nodes() > most_coarsest_nodes) {
    sizes.push_back({halved(sizes.back().ni), halved(sizes.back().nj)});
  }
  return sizes;
}

void pin_anchors(Level& level, const Track& track) {
  level.anchors.resize(level.size.rim() + 1);
  for (std::size_t side = 0; side < 4; ++side) {
    const std::size_t first = level.size.corner(side);
    const std::size_t count = level.size.corner(side + 1) - first + 1;
    const std::size_t vertices = track.corner(side + 1) - track.corner(side) + 1;
    for (std::size_t k = 0; k < count; k += track.slides(side) ? count - 1 : 1) {
      level.anchors[first + k] =
          static_cast<double>(track.corner(side)) + scaled_index(k, count, vertices);
    }
  }
}

void refine_level(const Level& coarse, Level& fine, const Track& track, const Progress& progress) {
  resample_nodes(coarse.grid, fine, progress);
  std::vector<double> lengths;
  for (const double anchor : coarse.anchors) {
    lengths.push_back(track.length_at(anchor));
  }
  fine.anchors.clear();
  for (std::size_t side = 0; side < 4; ++side) {
    const std::size_t count = fine.size.corner(side + 1) - fine.size.corner(side) + 1;
    const std::size_t first = coarse.size.corner(side);
    for (std::size_t k = 0; k + 1 < count; ++k) {
      const double among = scaled_index(k, count, coarse.size.corner(side + 1) - first + 1);
      fine.anchors.push_back(track.place_at(value_at(lengths, static_cast<double>(first) + among)));
    }
  }
  pin_anchors(fine, track);
}

double lost_area(const std::vector<double>& anchors, const Track& track) {
  double sum = 0;
  for (std::size_t k = 0; k + 1 < anchors.size(); ++k) {
    sum += track.lost_area(anchors[k], anchors[k + 1]);
  }
  return sum;
}

double mean_cell_area(const Grid& grid) {
  return std::abs(signed_area(boundary_ring(grid))) / static_cast<double>(grid.cell_count());
}

std::vector<std::size_t> small_cells(const Grid& grid, double least_area) {
  const std::size_t rows = rows_per_task(grid.ni);
  std::vector<std::vector<std::size_t>> found(grid.nj / rows + 1);
  parallel_for(grid.nj - 1, rows, [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        const Point bottom = grid.at(i + 1, j) - grid.at(i, j);
        const Point top = grid.at(i + 1, j + 1) - grid.at(i, j + 1);
        const Point left = grid.at(i, j + 1) - grid.at(i, j);
        const Point right = grid.at(i + 1, j + 1) - grid.at(i + 1, j);
        if (!(std::min({cross(bottom, left), cross(bottom, right), cross(top, left),
                        cross(top, right)}) > least_area)) {
          found[begin / rows].push_back(j * grid.ni + i);
        }
      }
    }
  });
  std::vector<std::size_t> cells;
  for (const auto& some : found) {
    cells.insert(cells.end(), some.begin(), some.end());
  }
  return cells;
}

}  // namespace trama

#include "optimize/band.h"

#include <algorithm>

namespace trama {
namespace {

constexpr std::size_t least_band_depth = 3;
// The thin cells of a strait need many layers to make room for a headland. Those of a law are thin
// all along a side, where as many would make the band too long to solve.
constexpr std::size_t most_band_depth = 96;
constexpr std::size_t most_clustered_band_depth = 24;
// The band is this many times as deep as the boundary has to move, which squeezes it by the
// inverse. Wall cells that a law asks for must keep their height, so theirs is deeper.
constexpr double depth_over_gap = 3;
constexpr double clustered_depth_over_gap = 40;

}  // namespace

Selection boundary_band(const Level& level, const Track& track) {
  const LevelSize size = level.size;
  const double reach = level.ideal.clustered() ? clustered_depth_over_gap : depth_over_gap;
  const std::size_t most_depth =
      level.ideal.clustered() ? most_clustered_band_depth : most_band_depth;
  Selection band(size);
  for (std::size_t k = 0; k < size.rim(); ++k) {
    double gap = 0;
    for (std::size_t near = k + size.rim() - 2; near <= k + size.rim() + 2; ++near) {
      gap = std::max(
          gap, distance(level.rim_point(near), track.point(level.anchors[near % size.rim()])));
    }
    const std::size_t side = size.side_of(k);
    const std::size_t deepest = std::min(side % 2 == 0 ? size.nj : size.ni, most_depth);
    const Point outwards =
        turned_left(level.rim_point(k + size.rim() - 1) - level.rim_point(k + 1));
    for (std::size_t depth = 0; depth < deepest; ++depth) {
      const std::size_t node = size.node(k, depth);
      if (depth >= least_band_depth && std::abs(dot(level.rim_point(k) - level.grid.nodes[node],
                                                    outwards)) > reach * gap * norm(outwards)) {
        break;
      }
      band.add(node);
    }
  }
  for (const std::size_t cell : small_cells(level.grid, 0)) {
    band.add_around(cell, least_band_depth);
  }
  return band;
}

}  // namespace trama

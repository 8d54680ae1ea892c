#pragma once

#include <cstdint>
#include <vector>

#include "layout/orthogonal/net.h"
#include "layout/orthogonal/shore_index.h"
#include "layout/orthogonal/tile.h"
#include "trama/progress.h"

namespace trama::orthogonal {

struct Relaxation {
  Stiffness stiffness{};
  int steps = 0;
  float pull = 0;      ///< The weight of the misfit, in cells.
  float softness = 0;  ///< Within so many cells of the shore, its pull fades.
  float dry_weight = 0;
  int wet_reach = 0;        ///< How far from a seed the wet cells move; −1 for none.
  int dry_reach = -1;       ///< Likewise dry cells.
  bool drags_land = false;  ///< Whether the dry cells beyond follow smoothly, or stay.
  int turn = 0;  ///< Odd and even turns cut a large net into tiles along different lines.
};

/// Moves the nodes near the cells flagged in `seeds` downhill, with the mask held. The work follows
/// the cells that move. Returns each cell's steps from a seed.
std::vector<std::uint8_t> relax(Net& net, const ShoreIndex& shore, std::vector<std::uint8_t> seeds,
                                const Relaxation& relaxation, const Progress& progress);

}  // namespace trama::orthogonal

#pragma once

#include <vector>

#include "trama/mesh.h"

namespace trama {

/// The runs of boundary nodes that lie on each other, node on node and back to back, like the wake
/// of a C-grid or the seam of an O-grid. Each pair of runs is given once, with `own` rising.
[[nodiscard]] std::vector<Joint> find_cuts(const Grid& grid);

/// Makes the two nodes of each pair exactly one point. Joints with other blocks are passed over.
void close_cuts(Grid& grid, const std::vector<Joint>& joints);

}  // namespace trama

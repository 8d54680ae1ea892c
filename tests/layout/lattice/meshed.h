#pragma once

#include "grid/topology.h"
#include "support/hard_waters.h"
#include "trama/project.h"

namespace trama {

inline Project project_for(Outline outline, std::size_t cells, Layout layout = Layout::lattice) {
  return {.outline = std::move(outline), .grid = {.cells = cells}, .layout = {.kind = layout}};
}

inline Mesh meshed(Project project) {
  Pipeline pipeline(std::move(project));
  pipeline.run();
  return *pipeline.optimized();
}

/// How often the rim turns between an i line and a j line.
inline std::size_t rim_corners(const Grid& grid) {
  std::size_t corners = 0;
  for (const std::vector<CellEdge>& loop : rim_loops(grid)) {
    for (std::size_t k = 0; k < loop.size(); ++k) {
      corners += loop[k].edge != loop[(k + 1) % loop.size()].edge ? 1 : 0;
    }
  }
  return corners;
}

}  // namespace trama

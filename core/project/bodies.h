#pragma once

#include "trama/project.h"

// What the pipeline does for bodies in a flow, and for cuts.
namespace trama {

/// Whether the grid goes round the outline's own points. It then needs no contour, which a crossed
/// tail may not have. Only options that reshape the curve make it go round that instead.
[[nodiscard]] bool goes_round_the_outline(const Project& project);

/// The grid of a layout that goes round a body. `shore` is used unless `goes_round_the_outline`.
[[nodiscard]] Mesh mesh_body(const Project& project, Layout layout, const ArcLength* shore,
                             const Progress& progress);

/// Makes joints of the cuts of a single block, if `project` asks for that.
void join_cuts(Mesh& mesh, const Project& project);

}  // namespace trama

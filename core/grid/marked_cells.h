#pragma once

#include <span>

#include "trama/mesh.h"

namespace trama {

/// Makes the cells under the points `wet` wet, and then those under `dry` dry, and mends the
/// boundaries. Returns whether any changed. A point under which there is no cell gets a warning.
/// Throws `Error` if no water is left.
bool mark_cells(Mesh& mesh, std::span<const Point> wet, std::span<const Point> dry);

}  // namespace trama

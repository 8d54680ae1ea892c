#pragma once

#include <vector>

#include "project/saved_field.h"
#include "trama/project.h"

// A grid in a project file: `saved` writes each part, and `saved_NAME` reads and validates it.

namespace trama {

[[nodiscard]] Json saved(const Grid& grid);
[[nodiscard]] Grid saved_grid(const SavedField& field);

/// Without what is measured anew. What a plain block lacks is left out.
[[nodiscard]] Json saved(const Mesh& mesh);
[[nodiscard]] Mesh saved_mesh(const SavedField& field);

[[nodiscard]] Json saved(const Bed& bed);
[[nodiscard]] Bed saved_bed(const SavedField& field);

}  // namespace trama

#pragma once

#include "trama/project.h"

namespace trama {

/// Where `mesh`, the grid of `stage`, is not convex or fits badly, and what the user can change.
[[nodiscard]] Warnings advise(const Mesh& mesh, const Project& project, Stage stage);

}  // namespace trama

#pragma once

#include <span>

#include "grid/verdict.h"
#include "trama/project.h"

namespace trama {

/// Where `mesh`, the grid of `stage`, is not convex or has `shortcomings`, and what the user can
/// change. `curve_misfit` is that of the smoothed curve itself, which no count of cells can lower.
[[nodiscard]] Warnings advise(const Mesh& mesh, std::span<const Shortcoming> shortcomings,
                              const Project& project, Stage stage, double curve_misfit);

}  // namespace trama

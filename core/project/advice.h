#pragma once

#include "trama/project.h"

namespace trama {

/// Above it a modeller sees that bays are missing.
inline constexpr double tolerable_misfit = 0.05;

/// Where `mesh`, the grid of `stage`, is not convex or fits badly, and what the user can change.
/// `curve_misfit` is that of the smoothed curve itself, which no count of cells can lower.
[[nodiscard]] Warnings advise(const Mesh& mesh, const Project& project, Stage stage,
                              double curve_misfit);

}  // namespace trama

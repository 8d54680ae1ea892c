#pragma once

#include <cmath>
#include <span>

#include "grid/verdict.h"
#include "trama/project.h"

namespace trama {

/// Rounded away from the limit, so that a figure past it never reads as the limit itself.
[[nodiscard]] inline double in_percent(double fraction) { return std::ceil(1000 * fraction) / 10; }

/// Where `mesh`, the grid of `stage`, is not convex or has `shortcomings`, and what the user can
/// change. `curve_misfit` is that of the smoothed curve itself, which no count of cells can lower.
[[nodiscard]] Warnings advise(const Mesh& mesh, std::span<const Shortcoming> shortcomings,
                              const Project& project, Stage stage, double curve_misfit);

}  // namespace trama

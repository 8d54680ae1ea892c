#pragma once

#include <optional>

#include "layout/airfoil/plan.h"
#include "trama/progress.h"

namespace trama::airfoil {

/// The best grid that marching finds round `wall`, whose wake, if it has one, follows `stream`.
/// None if all fold or are badly sheared.
[[nodiscard]] std::optional<Grid> best_grid_round(const Ring& wall, Point stream, const Plan& plan,
                                                  const Progress& progress);

}  // namespace trama::airfoil

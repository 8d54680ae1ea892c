#pragma once

#include <cstddef>
#include <vector>

#include "layout/airfoil/surface.h"

namespace trama::airfoil {

/// A point of a surface at which the length of the cells is chosen.
struct Station {
  double place = 0;   ///< The span's index, plus t.
  double ahead = 0;   ///< The length of surface up to the next station.
  double wanted = 0;  ///< The cell length that curvature and corners ask for, at coarseness 1.
  double face = 0;    ///< At a corner, the length of surface to the nearest other corner; else 0.
};

/// Close stations along `surface`, from the cut on. Each corner is one.
[[nodiscard]] std::vector<Station> stations_of(const Surface& surface);

/// The cell length at each station, graded so that neighbours differ little. `coarseness` is 1 for
/// the usual grid, and 2 for cells twice as long.
[[nodiscard]] std::vector<double> cell_lengths(const std::vector<Station>& stations,
                                               double coarseness);

/// The number of cells before each station, and after the last, with these lengths.
[[nodiscard]] std::vector<double> cells_before(const std::vector<Station>& stations,
                                               const std::vector<double>& lengths);

}  // namespace trama::airfoil

#pragma once

#include <cstddef>
#include <vector>

// Cells that grow by a constant factor.
namespace trama::airfoil {

/// How many cells, from one of length `first` on, cover `whole`; not a whole number.
[[nodiscard]] double cells_to_cover(double whole, double first, double growth);

/// The growth with which `cells` cells cover `whole`; 1 if they need none.
[[nodiscard]] double growth_to_cover(double whole, double first, std::size_t cells);

/// The ends of those cells, from 0 to `whole`.
[[nodiscard]] std::vector<double> series_to_cover(double whole, double first, std::size_t cells);

}  // namespace trama::airfoil

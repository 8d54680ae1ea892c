#pragma once

#include <array>

#include "layout/lattice/sheet.h"

namespace trama::lattice {

/// Fields that are solved for together, since one pass over the factors then serves them all.
inline constexpr std::size_t batch_width = 16;
using Batch = std::vector<std::array<double, batch_width>>;

/// The factors of a sheet's cotangent Laplacian, with some vertices held at 0.
class Harmonic {
 public:
  /// What a held vertex adds to the diagonal. A load of this times v holds it at v.
  static constexpr double rigidity = 1e12;

  Harmonic(const Sheet& sheet, const std::vector<Index>& held);

  /// Replaces the loads at each vertex with the fields.
  void solve(Batch& values) const;

 private:
  std::vector<Index> starts_, vertices_, rows_;  // The unit lower factor, by columns.
  std::vector<double> factor_, over_pivots_;
};

}  // namespace trama::lattice

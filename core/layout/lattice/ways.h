#pragma once

#include "layout/lattice/turn_search.h"

namespace trama::lattice {

/// How the rim runs in the lattice.
struct Ways {
  std::vector<int> of_edges{};      ///< 0 to 3: towards +i, +j, −i or −j.
  std::vector<double> rotations{};  ///< From the water to the lattice, at each vertex of the sheet.
};

/// Chooses the rim's corners. Each choice starts from the one before.
class WayFinder {
 public:
  WayFinder(const Sheet& sheet, double cells, const Progress& progress);
  WayFinder(const WayFinder&) = delete;
  WayFinder& operator=(const WayFinder&) = delete;
  ~WayFinder() = default;

  /// `stiffness` makes the lattice turn less with the water, so that its arms keep apart. At 0
  /// it is as stiff as the water's branching asks. `price` makes corners dearer than at 1.
  [[nodiscard]] Ways choose(double stiffness, double price);

  /// Whether the water has loops, which close badly if the lattice turns freely.
  [[nodiscard]] bool has_large_islands() const { return candidates_.rings.size() > 1; }

 private:
  const Sheet& sheet_;
  Progress progress_;
  double corner_price_;
  double least_stiffness_ = 0;
  double stiffness_ = 0;
  std::vector<double> bends_;
  Candidates candidates_;
  TurnEnergy terms_;
  Quadratic energy_;
  TurnSearch search_;
};

}  // namespace trama::lattice

#pragma once

#include <array>

#include "layout/lattice/turn_energy.h"

namespace trama::lattice {

/// Looks for the turns with the least energy plus price. A move adds a quarter turn at one
/// candidate and takes one from another of its ring, which inserts, shifts or removes corners.
class TurnSearch {
 public:
  /// Each candidate has a price for a concave corner and one for a convex corner. `energy` may
  /// change between calls.
  TurnSearch(const Candidates& candidates, const Quadratic& energy, std::vector<Point> points,
             std::vector<std::array<double, 2>> prices);

  /// Descends, then tries `disturbances` seeded random moves, each with a descent nearby.
  void improve(double price_factor, int disturbances, const Progress& progress);

  std::vector<int> turns;

 private:
  struct Move {
    Index up = 0;
    Index down = 0;
    int ring_turn = 0;  // Whether the stretch between them turns, or the rest of the ring.
    double cost = 0;
  };

  void start_ring(Index ring);
  void add(std::size_t unknown, int turn);
  void set(std::size_t unknown, int turn);
  [[nodiscard]] double price_of(Index candidate, int turn) const;
  [[nodiscard]] Move priced(Index up, Index down) const;
  void apply(const Move& move);
  void descend();
  void disturb(Index up, Index down);

  const Candidates& candidates_;
  const Quadratic& energy_;
  std::vector<Point> points_;
  std::vector<std::array<double, 2>> prices_;
  double price_factor_ = 1;
  std::vector<Index> ring_of_;
  std::vector<double> slope_;  // Half the energy's gradient.
  // What one more and one less quarter turn cost alone, besides the slope.
  std::vector<double> up_costs_, down_costs_;
};

}  // namespace trama::lattice

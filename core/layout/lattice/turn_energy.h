#pragma once

#include <vector>

#include "layout/lattice/harmonic.h"

namespace trama::lattice {

/// The unknowns of the choice of corners: quarter turns to the left at some vertices of the rim,
/// and after them the quarter turns of each large ring as a whole.
struct Candidates {
  std::vector<Index> rings{};     ///< The large ones, the shore first.
  std::vector<Index> vertices{};  ///< Rising.
  std::vector<Index> firsts{0};   ///< Into `vertices`, for each large ring and after the last.

  [[nodiscard]] std::size_t unknowns() const { return vertices.size() + rings.size(); }
};

/// kᵀ·matrix·k + 2·linear·k, for the unknowns k.
struct Quadratic {
  std::vector<double> matrix{};
  std::vector<double> linear{};

  [[nodiscard]] double* row(std::size_t index) { return &matrix[index * linear.size()]; }
  [[nodiscard]] const double* row(std::size_t index) const {
    return &matrix[index * linear.size()];
  }
};

/// What corners do to the conformal map that has them (Sawhney and Crane, 2017). The logarithm of
/// its scale and its rotation are both linear in the turns. Small islands count as water.
class TurnEnergy {
 public:
  TurnEnergy(const Sheet& sheet, const Candidates& candidates, Progress progress);

  /// The integral of the squared logarithm of the cells' size over the size asked for.
  [[nodiscard]] Quadratic of_scale() const;
  /// Adds the shear that it takes to square each island with the lattice round it.
  void add_islands(Quadratic& energy) const;
  /// Adds `weight` times the integral of the squared rotation, less its mean.
  void add_rotation(Quadratic& energy, double weight) const;

  /// Sets each island's own turn to the one that agrees best with the rest.
  void turn_islands(std::vector<int>& turns) const;
  /// The map's rotation at each vertex.
  [[nodiscard]] std::vector<double> rotation(const std::vector<int>& turns) const;

 private:
  void measure_islands();
  [[nodiscard]] std::vector<double> rim_rotation(const std::vector<int>& turns) const;
  /// For each unknown, how fast the sum of `weight(vertex)` times the rim's rotation grows with it.
  template <typename Weight>
  void slopes(const Weight& weight, double* into) const;
  void remove_mean(Batch& fields) const;

  const Sheet& sheet_;
  const Candidates& candidates_;
  Progress progress_;
  double mass_;
  std::vector<Index> held_;       // The vertices of the large rings.
  std::vector<double> headings_;  // Of the rim at each vertex, running on round each ring.
  Harmonic extension_;
  // For each large island, its twist against the lattice: a constant, and a slope for each unknown.
  std::vector<double> twists_;
  std::vector<std::vector<double>> twist_slopes_;
};

}  // namespace trama::lattice

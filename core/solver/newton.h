#pragma once

#include <array>
#include <vector>

#include "solver/block_cholesky.h"

namespace trama {

/// Three nodes whose distortion counts: a corner of a cell, or a triangle of a mesh.
struct Element {
  std::array<Index, 3> nodes{};
  Point a{};  ///< Edge a is a.x·(node 1 − node 0) + a.y·(node 2 − node 0).
  Point b{};  ///< Likewise edge b.
  double weight = 0;
  double least_area = 0;  ///< The barrier stands here, not at 0.
  Hold<double> hold_a{};
  Hold<double> hold_b{};
};

/// Adds (x − target)ᵀ·stiffness·(x − target).
struct Spring {
  Index node = 0;
  Point target{};
  Block stiffness{};
};

/// Keeps two nodes apart: adds `weight` over χ of the gap between them, times `direction`.
struct Strut {
  Index from = 0;
  Index to = 0;
  Point direction{};
  double weight = 0;
};

/// A sum of energies over nodes. The first `free_nodes` move, and the rest stand still.
struct Problem {
  std::vector<Point> nodes{};
  std::size_t free_nodes = 0;
  std::vector<Pair<bool>> locked{};  ///< Empty, or the coordinates of free nodes that stay.
  std::vector<Element> elements{};
  std::vector<Spring> springs{};
  std::vector<Strut> struts{};  ///< Only along edges of elements.

  [[nodiscard]] CornerEdges<double> edges(const Element& element) const;
  /// The least margin by which an element clears its barrier.
  [[nodiscard]] double least_area() const;
  /// With `epsilon` 0 it is infinite if an element is folded; otherwise holds do not count.
  [[nodiscard]] double energy(const Distortion& distortion, double epsilon) const;
};

/// Newton's method with a line search. The problem's values may change between steps, but not which
/// nodes its elements join.
class Newton {
 public:
  Newton(Problem& problem, Progress progress);

  /// Takes one step, and returns the share of the energy that it removed.
  double step(const Distortion& distortion, double epsilon = 0);

  /// Whether the last step's `gain` shows that less than about `least_gain` is left.
  [[nodiscard]] bool has_settled(double gain, double least_gain) const;

  /// Takes steps until less than `least_gain` is left, or `most_steps` are taken.
  void minimize(const Distortion& distortion, int most_steps, double least_gain);

  /// Takes steps while sharpening the barrier, until no element is folded. False if some still are.
  bool untangle(const Distortion& distortion, int most_steps);

 private:
  void assemble(const Distortion& distortion, double epsilon);
  void add_element(std::size_t index, const Distortion& distortion, double epsilon);
  void add_springs_and_struts(double epsilon);
  void apply_locks();
  [[nodiscard]] bool solve(const Distortion& distortion, double epsilon);

  Problem& problem_;
  Progress progress_;
  BlockCholesky matrix_;
  std::vector<std::array<BlockCholesky::Slot, 3>> slots_;  // From each node to the next.
  std::vector<Point> change_;                              // The gradient, and then the step.
  double restraint_ = 0;  // Grows while steps are being cut short.
  double length_ = 1;                                      // Of the last step, in Newton's.
};

}  // namespace trama

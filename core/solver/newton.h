#pragma once

#include <array>
#include <vector>

#include "solver/problem.h"

namespace trama {

/// Newton's method with a line search. The problem's values may change between steps, but not which
/// nodes its elements join.
class Newton {
 public:
  /// After steps that were cut short, up to `most_restraint` is applied: see `CornerSlopes`.
  Newton(Problem& problem, Progress progress, double most_restraint = 1);

  enum class Outcome { settled, out_of_steps, failed };
  struct Effort {
    int most_steps = 0;
    double least_gain = 0;
  };

  /// Takes one step, and returns the share of the energy that it removed.
  double step(const Distortion& distortion, double epsilon = 0);

  /// Whether the last step could not be worked out, so that nothing moved: the energy was infinite,
  /// or no damping let the matrix be factorised.
  [[nodiscard]] bool failed() const { return failed_; }

  /// Whether the last step's `gain` shows that less than about `least_gain` is left. Never after a
  /// step that failed.
  [[nodiscard]] bool has_settled(double gain, double least_gain) const;

  /// Takes steps until less than `least_gain` is left, `most_steps` are taken, or one fails.
  Outcome minimize(const Distortion& distortion, int most_steps, double least_gain);
  Outcome minimize(const Distortion& distortion, Effort effort) {
    return minimize(distortion, effort.most_steps, effort.least_gain);
  }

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
  double most_restraint_;
  BlockCholesky matrix_;
  std::vector<std::array<BlockCholesky::Slot, 3>> slots_;  // From each node to the next.
  // Lists of chunks of elements. Those in one list share no node, so threads can add them at once.
  std::vector<std::vector<std::size_t>> waves_;
  std::vector<Point> change_;  // The gradient, and then the step.
  double restraint_ = 0;       // Grows while steps are being cut short.
  double length_ = 1;          // Of the last step, in Newton's.
  bool failed_ = false;
};

}  // namespace trama

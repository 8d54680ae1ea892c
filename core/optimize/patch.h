#pragma once

#include <optional>

#include "optimize/cells.h"
#include "optimize/level.h"
#include "solver/newton.h"

namespace trama {

/// Opens corners that have barely unfolded, before another energy takes over.
inline constexpr Newton::Effort after_unfolding{4, 0.05};

/// A set of a level's nodes.
class Selection {
 public:
  explicit Selection(LevelSize size) : size_(size), chosen_(size.nodes()) {}

  void add(std::size_t node);
  /// Adds the nodes within `reach` of the cell that starts at `node`, along i and j.
  void add_around(std::size_t node, std::size_t reach);
  void add_all();

  [[nodiscard]] const std::vector<std::size_t>& nodes() const { return nodes_; }

 private:
  LevelSize size_;
  std::vector<bool> chosen_;
  std::vector<std::size_t> nodes_;
};

/// Some nodes of a level with the corners that they shape, copied out for Newton's method.
class Patch {
 public:
  /// Corners stay convex by `alpha`. The grid's own corners that are `flat`
  /// count only as barriers.
  Patch(Level& level, const std::vector<std::size_t>& nodes, const std::array<bool, 4>& flat,
        const Progress& progress, double alpha = 0);
  Patch(const Patch&) = delete;
  Patch& operator=(const Patch&) = delete;
  ~Patch() = default;

  [[nodiscard]] Newton& newton() { return newton_; }
  [[nodiscard]] Problem& problem() { return cells_.problem; }
  /// The patch's index for a boundary node, if that may move.
  [[nodiscard]] std::optional<Index> rim_node(std::size_t k) const { return rim_[k]; }

  /// Keeps a boundary node where it is, or at `point`.
  void lock(std::size_t k, std::optional<Point> point = {});
  void write_back() { cells_.write_back(level_.grid); }

 private:
  Level& level_;
  CellProblem cells_;
  std::vector<std::optional<Index>> rim_;
  Newton newton_;
};

}  // namespace trama

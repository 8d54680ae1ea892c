#pragma once

#include <optional>

#include "optimize/level.h"
#include "solver/newton.h"

namespace trama {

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
  /// Corners keep an area above `least_area` times the mean. The grid's own corners that are `flat`
  /// count only as barriers.
  Patch(Level& level, const std::vector<std::size_t>& nodes, const std::array<bool, 4>& flat,
        const Progress& progress, double least_area = 0);
  Patch(const Patch&) = delete;
  Patch& operator=(const Patch&) = delete;
  ~Patch() = default;

  [[nodiscard]] Newton& newton() { return newton_; }
  [[nodiscard]] Problem& problem() { return problem_; }
  /// The patch's index for a boundary node, if that may move.
  [[nodiscard]] std::optional<Index> rim_node(std::size_t k) const { return rim_[k]; }

  /// Keeps a boundary node where it is, or at `point`.
  void lock(std::size_t k, std::optional<Point> point = {});
  void write_back();

 private:
  Problem make_problem(const std::array<bool, 4>& flat, double least_area,
                       const Progress& progress);

  Level& level_;
  std::vector<std::size_t> nodes_;
  std::vector<std::optional<Index>> rim_;
  Problem problem_;
  Newton newton_;
};

}  // namespace trama

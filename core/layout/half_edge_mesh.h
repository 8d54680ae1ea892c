#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "solver/block_cholesky.h"

namespace trama {

/// Triangles as half-edges: edge e starts at `starts[e]`, and 3t to 3t + 2 make triangle t.
class HalfEdgeMesh {
 public:
  /// The twin of an edge that has none.
  static constexpr Index on_rim = std::numeric_limits<Index>::max();

  /// The triangles that `corners` list, with their inner edges flipped until they are Delaunay.
  HalfEdgeMesh(std::vector<Point> vertices, std::vector<Index> corners);

  /// The constrained Delaunay mesh of what lies on the left of `rings`, with their vertices in
  /// order, each moved by up to `jitter` so that no three are in line. None if the rings cross.
  [[nodiscard]] static std::optional<HalfEdgeMesh> within(const std::vector<Ring>& rings,
                                                          double jitter);

  static Index next(Index edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static Index previous(Index edge) { return next(next(edge)); }
  [[nodiscard]] Point start(Index edge) const { return points[starts[edge]]; }
  [[nodiscard]] double length(Index edge) const { return distance(start(edge), start(next(edge))); }
  [[nodiscard]] double twice_area(Index edge) const {
    return cross(start(next(edge)) - start(edge), start(previous(edge)) - start(edge));
  }
  /// Of the triangle that `edge` belongs to.
  [[nodiscard]] Index longest_edge(Index edge) const;

  /// Adds a vertex in the middle of `edge`.
  void split(Index edge);
  /// Mends the Delaunay property round the splits so far, or everywhere.
  void restore_delaunay(bool everywhere = false);

  std::vector<Point> points;
  std::vector<Index> starts;
  std::vector<Index> twins;

 private:
  void join(Index edge, Index twin);
  [[nodiscard]] bool can_flip(Index edge) const;
  [[nodiscard]] bool should_flip(Index edge) const;
  void flip(Index edge);
  Index split_triangle(Index edge, Index middle);

  void insert(Index vertex, Index near);
  [[nodiscard]] std::optional<Index> edge_between(Index from, Index to) const;
  [[nodiscard]] std::optional<Index> force_edge(Index from, Index to);
  [[nodiscard]] bool keep_left_of(const std::vector<Index>& rim, Index vertices);

  std::vector<Index> suspects_;
  std::vector<Index> leaving_;  // An edge from each vertex; right only until the first split.
};

}  // namespace trama

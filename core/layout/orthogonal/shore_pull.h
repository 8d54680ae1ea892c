#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "layout/orthogonal/shore_index.h"
#include "layout/orthogonal/tile.h"

namespace trama::orthogonal {

/// The gradient of the misfit on a tile's nodes: the rim is pushed out where water lies beyond it,
/// and in where it stands on land, equally hard however far the shore is.
class ShorePull {
 public:
  /// A point p of the tile lies at `origin` + `unit` · p. The pull fades within `softness` cells.
  ShorePull(const ShoreIndex& shore, Point origin, double unit, float weight, float softness)
      : shore_(shore), origin_(origin), unit_(unit), weight_(weight), softness_(softness) {}

  /// Adds an edge of the rim, with a wet cell about `depth` deep on its left.
  void add_edge(std::size_t from, std::size_t to, float depth);
  /// Finds the shore off each edge. It is taken to be straight until the next look.
  void look(const Tile& tile);
  void apply(Tile& tile) const;

 private:
  struct RimEdge {
    std::size_t from = 0;
    std::size_t to = 0;
    float depth = 0;
    float force = 0;
    float out_x = 0;
    float out_y = 0;
    std::array<float, 2> shore{};  // How far along the outward normal, from the tile's origin.
  };

  [[nodiscard]] double way_to_shore(Point point, Point reach, const ShoreIndex::Edges& near) const;

  const ShoreIndex& shore_;
  Point origin_;
  double unit_;
  float weight_, softness_;
  std::vector<RimEdge> edges_;
};

}  // namespace trama::orthogonal

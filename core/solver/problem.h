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

  /// Holds count only once nothing is folded, as a fold may pass through an edge of no length.
  [[nodiscard]] bool is_held(double epsilon) const {
    return epsilon == 0 && hold_a.weight + hold_b.weight > 0;
  }
};

/// Adds (x − target)ᵀ·stiffness·(x − target).
struct Spring {
  Index node = 0;
  Point target{};
  Block stiffness{};

  [[nodiscard]] Point pull(Point stretch) const {
    return {stiffness.xx * stretch.x + stiffness.xy * stretch.y,
            stiffness.yx * stretch.x + stiffness.yy * stretch.y};
  }
};

/// Keeps two nodes apart: adds `weight` over χ of the gap between them, times `direction`.
struct Strut {
  Index from = 0;
  Index to = 0;
  Point direction{};
  double weight = 0;
};

/// Keeps two nodes level: adds `weight` times the square of their gap along `direction`.
using Tie = Strut;

/// Enough for a thread to be worth waking.
inline constexpr std::size_t elements_in_a_chunk = 512;

/// A sum of energies over nodes. The first `free_nodes` move, and the rest stand still.
struct Problem {
  std::vector<Point> nodes{};
  std::size_t free_nodes = 0;
  std::vector<Pair<bool>> locked{};  ///< Empty, or the coordinates of free nodes that stay.
  std::vector<Element> elements{};
  std::vector<Spring> springs{};
  std::vector<Strut> struts{};  ///< Only along edges of elements.
  std::vector<Tie> ties{};      ///< Likewise.

  [[nodiscard]] CornerEdges<double> edges(const Element& element) const {
    const Point first = nodes[element.nodes[1]] - nodes[element.nodes[0]];
    const Point second = nodes[element.nodes[2]] - nodes[element.nodes[0]];
    const Point a = element.a.x * first + element.a.y * second;
    const Point b = element.b.x * first + element.b.y * second;
    return {{a.x, a.y}, {b.x, b.y}};
  }
  /// The least margin by which an element clears its barrier.
  [[nodiscard]] double least_area() const;
  /// With `epsilon` 0 it is infinite if an element is folded.
  [[nodiscard]] double energy(const Distortion& distortion, double epsilon) const;
};

}  // namespace trama

#pragma once

#include "solver/distortion.h"
#include "trama/optimize.h"

namespace trama {

/// The energy under which cells unfold: it has no term that a folded cell would overwhelm.
inline constexpr Distortion unfolding{.shape = 0.5, .shrinking = 1, .swelling = 1};

/// The energy that `functional` stands for, with a boundary that is `sliding` anywhere or not.
constexpr Distortion distortion_of(Functional functional, bool sliding) {
  // Each classical functional comes with just enough barrier to stay clear of folds.
  switch (functional) {
    case Functional::length:
      return {.length = 0.5, .shrinking = 0.02};
    case Functional::area:
      return {.area = 1, .shape = 0.002, .shrinking = 0.02};
    case Functional::orthogonality:
      return {.orthogonality = 1, .shape = 0.002, .shrinking = 0.01};
    case Functional::area_orthogonality:
      return {.area = 1, .orthogonality = 1, .shape = 0.002, .shrinking = 0.02};
    case Functional::smoothness:
      return {.shape = 0.5, .shrinking = 0.002};
    default:
      break;
  }
  // Where the boundary cannot slide to make room, sizes need more weight to stay even. Twice as
  // much against shrinking as against growing leaves an ideal cell without stress.
  const double sizes = sliding ? 0.4 : 2;
  return {.area = sizes, .shape = 0.5, .shrinking = 2 * sizes, .skew = 0.45, .worst_skew = 0.8};
}

}  // namespace trama

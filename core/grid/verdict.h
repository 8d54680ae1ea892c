#pragma once

#include <span>
#include <vector>

#include "trama/mesh.h"

namespace trama {

/// Past any of these a modeller would not run the grid as it is.
namespace verdict_limits {
inline constexpr double misfit = 0.05;
inline constexpr double worst_corner = 0.2;
inline constexpr double aspect_ratio = 10;
inline constexpr double growth = 2;
/// Of the cells that may be on land, or past the aspect ratio, and of neighbours past the growth.
inline constexpr double share = 0.01;
}  // namespace verdict_limits

/// A limit that a grid is past.
struct Shortcoming {
  enum class Limit { misfit, cells_on_land, pieces, worst_corner, aspect_ratio, growth, graze };

  Limit limit = Limit::misfit;
  Point place{};     ///< Where it is worst.
  double worst = 0;  ///< The measure, or its extreme.
  double share = 0;  ///< Of the cells or the pairs of them, for the limits that are on a share.
};

struct Judging {
  double alpha = default_alpha;
  /// Whether any stretching is taken as meant. That which `Grid::spacing` asks for always is.
  bool any_stretching = false;
  /// Whether an overlap that covers no cell's centre twice is a graze, which is poor, not invalid.
  bool allows_grazes = false;
};

/// Sets the quality, misfit, cells on land and verdict of a valid mesh, over its wet cells, and
/// returns the limits that it is past. `water` lies on the left of its rings. The shapes of a grid
/// that is not convex are not judged.
std::vector<Shortcoming> judge(Mesh& mesh, std::span<const Ring> water, const Judging& judging);

}  // namespace trama

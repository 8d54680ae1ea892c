#include "optimize/small_body.h"

#include <algorithm>

#include "grid/sides.h"
#include "grid/topology.h"
#include "optimize/ideal.h"

namespace trama {
namespace {

// A body's ends are closer than this share of its length. Those of a half circle are 0.64 apart.
constexpr double most_body_opening = 0.7;
// Gives a thin nose its nodes, and leaves most of them to the flanks.
constexpr double body_curvature_weight = 0.1;

bool wraps_a_small_body(const Grid& grid, const ArcLength& shore, std::size_t side) {
  const double length = shore.length(side);
  const Ring line = side_line(grid, side);
  return shore.length(opposite_side(side)) > least_taper * length &&
         std::min(shore.length((side + 1) % 4), shore.length((side + 3) % 4)) > length / 2 &&
         distance(line.front(), line.back()) < most_body_opening * length && signed_area(line) < 0;
}

}  // namespace

std::optional<Grid> start_round_a_small_body(const Grid& grid, const ArcLength& shore) {
  const std::array<bool, 4>& automatic = grid.spacing.automatic;
  for (std::size_t body = 0; body < 4; ++body) {
    if (!wraps_a_small_body(grid, shore, body)) {
      continue;
    }
    GridOptions options{.ni = grid.ni, .nj = grid.nj};
    if (automatic[body]) {
      options.laws[body] = {Law::Kind::curvature, {body_curvature_weight}};
      options.laws[opposite_side(body)] = {Law::Kind::uniform};
    }
    if (const std::size_t flank = (body + 1) % 2; automatic[flank] && automatic[flank + 2]) {
      // Cells keep their shape if they grow as the rings round the body do.
      const double growth = std::log(shore.length(opposite_side(body)) / shore.length(body));
      const bool starts_at_body = body == 0 || body == 3;
      options.laws[flank] = {Law::Kind::exponential, {starts_at_body ? growth : -growth}};
      options.laws[flank + 2] = options.laws[flank];
    }
    if (options.laws == GridOptions().laws) {
      return std::nullopt;
    }
    Boundary boundary = place_nodes(shore, options);
    boundary.spacing.automatic[opposite_side(body)] = true;
    for (std::size_t side = 0; side < 4; ++side) {
      const bool follows_a_law = automatic[side] && !automatic[opposite_side(side)] && side != body;
      if (!automatic[side] || follows_a_law) {
        boundary.sides[side] = side_line(grid, side);
        if (runs_clockwise(side)) {
          std::ranges::reverse(boundary.sides[side]);
        }
        boundary.spacing.fractions[side] = grid.spacing.fractions[side];
        boundary.spacing.automatic[side] = automatic[side];
      }
    }
    return transfinite(boundary);
  }
  return std::nullopt;
}

}  // namespace trama

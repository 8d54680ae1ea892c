#include "optimize/harm.h"

#include <algorithm>

#include "contour/cover.h"
#include "grid/cell.h"
#include "grid/topology.h"
#include "grid/verdict.h"

namespace trama {
namespace {

// About what sliding along a smooth rim costs; a rim that loses more has lost a feature.
constexpr double most_outline_change = 0.005;
// A wall's first height sets y+, which is still in its range after such a change.
constexpr double most_height_change = 1.5;
// Of a cell's area. Evening out accidents stays below it, and undoing a refinement does not.
constexpr double most_coarsening = 3;
// The sizes were meant if fewer cells than this are poor. Mending those disturbs some round them.
constexpr double most_poor_share = 0.01;
constexpr double disturbed_by_a_poor_cell = 10;
// What the mean corner may pay for a better worst one.
constexpr double mean_corner_slack = 0.005;
// Below this |cos| a grid was made to be orthogonal, as some solvers need it to stay.
constexpr double most_orthogonal_cosine = 0.1;
// Growth that no solver minds, and by how much any larger one may rise.
constexpr double harmless_growth = 1.2;
constexpr double growth_slack = 1.1;

/// The length of the edge that leaves the rim at the end of `edge`.
double height_at(const Grid& grid, CellEdge edge) {
  const auto [from, to] = edge_nodes(grid, {edge.cell, (edge.edge + 1) % 4});
  return distance(grid.nodes[from], grid.nodes[to]);
}

}  // namespace

Standard::Standard(const Grid& given, double alpha)
    : given_(given), rim_(given), quality_(measure_quality(given, rim_, alpha)) {}

bool Standard::is_sound() const {
  return quality_.non_convex_cells == 0 &&
         quality_.min_scaled_jacobian >= verdict_limits::worst_corner;
}

bool Standard::is_tangled() const {
  return static_cast<double>(quality_.folded_cells) >
         most_poor_share * static_cast<double>(quality_.wet_cells);
}

bool Standard::is_outline_kept(const Grid& grid) const {
  const WetRim rim(grid);
  return rim.rings == rim_.rings || ground_misfit(rim_.rings, rim.rings) <= most_outline_change;
}

bool Standard::is_spacing_kept(const Grid& grid) const {
  double poor = 0;
  double coarsened = 0;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j)) {
        poor += CellShape(given_, i, j).scaled_jacobian() < verdict_limits::worst_corner ? 1 : 0;
        coarsened += cell_area(grid, i, j) > most_coarsening * cell_area(given_, i, j) ? 1 : 0;
      }
    }
  }
  double changed = 0;
  for (const std::vector<CellEdge>& loop : rim_.loops) {
    changed += static_cast<double>(std::ranges::count_if(loop, [&](CellEdge edge) {
      return ratio_of_sizes(height_at(grid, edge), height_at(given_, edge)) > most_height_change;
    }));
  }
  return poor > most_poor_share * static_cast<double>(quality_.wet_cells) ||
         std::max(changed, coarsened) <= disturbed_by_a_poor_cell * poor;
}

bool Standard::is_shape_kept(const Quality& quality) const {
  return quality_.non_convex_cells > 0 ||
         (quality.min_scaled_jacobian >= quality_.min_scaled_jacobian &&
          quality.mean_scaled_jacobian >= quality_.mean_scaled_jacobian - mean_corner_slack &&
          (quality_.max_cosine > most_orthogonal_cosine ||
           quality.max_cosine <= quality_.max_cosine) &&
          (!is_sound() || quality.max_growth <= harmless_growth ||
           (quality_.max_growth > harmless_growth &&
            quality.max_growth <= growth_slack * quality_.max_growth)));
}

}  // namespace trama

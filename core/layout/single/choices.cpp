// What the shape decides for one block where the user has not: its corners and its size.

#include <algorithm>
#include <cmath>

#include "contour/contour_of.h"
#include "grid/sides.h"
#include "layout/single/corners.h"
#include "trama/grid.h"

namespace trama {
namespace {

// How far the count of cells may be from the one asked for.
constexpr double cell_count_slack = 0.2;

}  // namespace

Contour make_contour(const Outline& outline, const ContourOptions& options,
                     const Progress& progress) {
  return contour_of(outline, options, choose_corners, progress);
}

GridSize size_for_cells(const ArcLength& shore, std::size_t cells) {
  GridOptions{.cells = cells}.validate();
  const ShoreRing traced = trace_shore(shore);
  const double natural = natural_proportion(traced.ring, traced.corners, cells);
  const double proportion = std::isfinite(natural) && natural > 0 ? natural : 1;
  const auto wanted = static_cast<double>(std::max<std::size_t>(cells, 1));
  // Rounding the short way first leaves the finer steps of the long way to meet the count.
  double across =
      std::max(1.0, std::round(std::sqrt(wanted * std::min(proportion, 1 / proportion))));
  while (std::abs(across * std::round(wanted / across) - wanted) > cell_count_slack * wanted) {
    --across;
  }
  const auto few = static_cast<std::size_t>(across) + 1;
  const auto many = static_cast<std::size_t>(std::round(wanted / across)) + 1;
  return proportion >= 1 ? GridSize{many, few} : GridSize{few, many};
}

}  // namespace trama

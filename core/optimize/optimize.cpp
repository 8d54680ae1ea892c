#include "trama/optimize.h"

#include <algorithm>

#include "grid/topology.h"
#include "optimize/anew.h"
#include "optimize/first_steps.h"
#include "optimize/functionals.h"
#include "optimize/given.h"
#include "optimize/small_body.h"

namespace trama {
namespace {

// Fractions that were summed from steps end at 1 only to within rounding.
constexpr double fraction_rounding = 1e-9;

void validate_spacing(const Spacing& spacing) {
  if (spacing.fractions == Spacing().fractions) {
    return;
  }
  for (std::size_t side = 0; side < 4; ++side) {
    const std::vector<double>& fractions = spacing.fractions[side];
    const auto falls = [](double one, double next) { return !(one <= next); };
    if (fractions.size() < 2 || std::ranges::adjacent_find(fractions, falls) != fractions.end() ||
        std::abs(fractions.front()) + std::abs(fractions.back() - 1) > fraction_rounding) {
      throw Error(
          message("the fractions of side %1 must rise from 0 to 1; give them for all four sides or "
                  "for none",
                  side + 1));
    }
  }
}

/// Nodes of no wet cell need be nowhere, unless they are all `needed`.
void validate_start(const Grid& grid, bool all_needed) {
  grid.validate();
  validate_spacing(grid.spacing);
  for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
    if (!std::isfinite(dot(grid.nodes[k], grid.nodes[k])) && (all_needed || is_wet(grid, k))) {
      throw Error(message("node (%1, %2) is %3, which is not finite or is too large", k % grid.ni,
                          k / grid.ni, grid.nodes[k]));
    }
  }
}

}  // namespace

void OptimizeOptions::validate() const {
  if (!(alpha >= 0 && alpha < 1)) {
    throw UsageError(message("Alpha Convexity is %1; it must be at least 0 and below 1", alpha));
  }
  if (static_cast<std::size_t>(functional) >= functional_rows().size()) {
    throw UsageError(message("the functional must be one of %1", functional_names()));
  }
}

Grid optimize(const Grid& grid, const ArcLength& shore, const OptimizeOptions& options,
              const Progress& progress, const StepObserver& observer) {
  options.validate();
  validate_start(grid, true);
  if (options.functional == Functional::off) {
    return {grid.ni, grid.nj, grid.nodes, {}, grid.spacing};
  }
  const auto made_from = [&](const Grid& start, const Progress& part) {
    Grid made = optimize_anew(start, &shore, options, part, observer);
    restore_first_steps(made, shore, options.alpha);
    return made;
  };
  const std::optional<Grid> graded = options.boundary == BoundaryMotion::slide
                                         ? start_round_a_small_body(grid, shore)
                                         : std::nullopt;
  if (!graded) {
    return made_from(grid, progress);
  }
  Grid made = made_from(*graded, progress.part(0, 0.5));
  if (!measure_quality(made, options.alpha).convex()) {
    return made_from(grid, progress.part(0.5, 1));
  }
  progress.advance(1);
  return made;
}

Grid optimize(const Grid& grid, const OptimizeOptions& options, const Progress& progress,
              const StepObserver& observer) {
  options.validate();
  validate_start(grid, false);
  return options.functional == Functional::off ? grid
                                               : optimize_given(grid, options, progress, observer);
}

}  // namespace trama

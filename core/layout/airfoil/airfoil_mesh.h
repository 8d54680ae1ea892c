#pragma once

#include "trama/contour.h"
#include "trama/mesh.h"

namespace trama {

/// Whether `layout` puts its grid outside the outline.
[[nodiscard]] constexpr bool goes_round_a_body(Layout layout) {
  return layout == Layout::c_grid || layout == Layout::o_grid || layout == Layout::airfoil;
}

/// One block outside `outline`, joined to itself along a cut, with the boundaries `wall` and
/// `farfield`. `layout` is one that goes round a body. j = 0 is the wall, clockwise, and a C-grid's
/// cut. The misfit is that of the wall to the body; the quality is not yet measured.
/// Throws `Error` for an outline that crosses itself or is no whole airfoil.
[[nodiscard]] Mesh mesh_around(const Outline& outline, Layout layout, const GridOptions& size = {},
                               const AirfoilOptions& options = {}, const Progress& progress = {});

}  // namespace trama

#pragma once

#include "trama/contour.h"

namespace trama {

/// Gives the places of the corners on a clean counter-clockwise ring.
using CornerChooser = CornerPlaces (*)(const Ring&, const Progress&);

/// `make_contour`, with the corners that `choose` gives where `options` have none.
[[nodiscard]] Contour contour_of(const Outline& outline, const ContourOptions& options,
                                 CornerChooser choose, const Progress& progress);

}  // namespace trama

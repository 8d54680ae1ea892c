#pragma once

#include "trama/contour.h"

namespace trama {

/// Where `contour`'s corners lie on its outline.
[[nodiscard]] inline CornerPlaces corner_places(const Contour& contour) {
  CornerPlaces places{};
  for (std::size_t k = 0; k < places.size(); ++k) {
    places[k] = contour.places[contour.corners[k]];
  }
  return places;
}

}  // namespace trama

#pragma once

#include "io/read/drawing.h"

namespace trama {

/// Joins the halves of polygons that were cut at the 180th meridian, as RFC 7946 asks of GeoJSON.
/// Their longitudes then run on past 180, as do those of a ring that leaps there. Halves that do
/// not meet stay as they are.
void join_across_the_antimeridian(Drawing& drawing);

}  // namespace trama

#pragma once

#include <vector>

#include "io/raster/pixels.h"

namespace trama {

/// The closed lines, as places in the raster, between the values of `depths` above 0 and the rest.
/// Water at the window's edge is closed a little beyond it.
///
/// Where there are no data there is land. But if the raster has heights for most of the land at the
/// shore, a patch without data in open water is a gap in the survey, and water.
[[nodiscard]] std::vector<Ring> shore_lines(Pixels depths);

}  // namespace trama

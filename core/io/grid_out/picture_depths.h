#pragma once

#include <vector>

#include "io/grid_out/picture_sheet.h"

namespace trama {

/// Layers that colour the wet cells by depth, each deeper one over the last, and their scale in the
/// legend. There are none without depths.
[[nodiscard]] std::vector<Picture::Layer> draw_depths(const GridExport& job, PictureSheet& sheet);

}  // namespace trama

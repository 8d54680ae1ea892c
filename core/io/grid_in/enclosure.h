#pragma once

#include <filesystem>

#include "trama/grid.h"

namespace trama {

/// Masks the cells that Delft3D-FLOW would not compute, by the `.enc` and `.dry` files beside
/// `grd` if there are any. Errors name those files.
void apply_enclosure_and_dry_points(const std::filesystem::path& grd, Grid& grid);

}  // namespace trama

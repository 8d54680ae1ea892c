#pragma once

#include <filesystem>

#include "io/read/drawing.h"
#include "trama/bed.h"
#include "trama/io.h"

namespace trama {

/// Whether `path`, given as the input, is a raster of heights. This does not load GDAL.
[[nodiscard]] bool names_a_raster(const std::filesystem::path& path);

/// The closed lines at the height `options.level`, in and a little around `options.box`. A file
/// that only has a raster's extension is read as a table.
[[nodiscard]] Drawing read_raster_shore(const std::filesystem::path& path,
                                        const ReadOptions& options);

/// The bed of a project whose input is this raster.
[[nodiscard]] BedOptions bed_of_raster(const std::filesystem::path& path,
                                       const ReadOptions& options);

}  // namespace trama

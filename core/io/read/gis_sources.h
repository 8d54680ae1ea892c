#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "io/geo/gdal.h"
#include "io/read/memory_folder.h"
#include "trama/error.h"

namespace trama {

/// What GDAL is to open, and the only driver that may look at it.
struct GisSource {
  std::string name{};
  const char* driver = nullptr;
  bool lacks_index = false;             ///< A Shapefile in memory, whose .shx GDAL must make.
  std::optional<Message> if_refused{};  ///< What the file seems to be instead.
};

/// The file itself, a copy in `folder` that GDAL can read, or what an archive holds.
[[nodiscard]] std::vector<GisSource> gis_sources(const std::filesystem::path& path,
                                                 MemoryFolder& folder, GdalSession& session);

}  // namespace trama

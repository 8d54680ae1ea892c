#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "edit/box.h"
#include "trama/contour.h"

namespace trama::edit {

/// A file that is to lie under a drawing, in the plane of `frame`.
struct UnderlayFile {
  Frame frame{};
  Box box{};
  std::vector<std::vector<Point>> lines{};  ///< None if it is a picture or a raster.
};

/// Without a `frame`, the file gets one of its own. A file that names no coordinate system is taken
/// to be in the frame's, and the other way round.
[[nodiscard]] UnderlayFile open_underlay(const std::filesystem::path& path,
                                         const std::optional<Frame>& frame);

}  // namespace trama::edit

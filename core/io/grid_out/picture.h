#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "io/grid_out/export.h"

namespace trama {

/// What a picture of a grid shows, in pixels from its top left corner, for any painter.
struct Picture {
  using Colour = std::uint32_t;  ///< 0xRRGGBB.
  using Path = std::vector<Point>;

  /// Paths in one style. They are closed if it has a fill.
  struct Layer {
    std::string name{};
    std::optional<Colour> fill{};
    std::optional<Colour> stroke{};
    double width = 1;
    bool has_holes = false;  ///< The paths are filled together, by their winding.
    std::vector<Path> paths{};
  };

  struct Label {
    Point start{};  ///< Of the baseline.
    std::string text{};
  };

  /// In a path, where the pen is lifted. No pixel lies there.
  static constexpr Point gap{std::numeric_limits<double>::max(), 0};
  static constexpr double font_size = 20;
  static constexpr Colour paper = 0xffffff;
  static constexpr Colour ink = 0x1f2933;

  int width = 0;
  int height = 0;
  std::vector<Layer> layers{};                   ///< From the back to the front.
  std::optional<std::array<Point, 2>> window{};  ///< The corner and size of what they may paint.
  std::vector<Layer> swatches{};                 ///< Of the legend, with one path each.
  std::vector<Label> labels{};
};

/// The wet cells as they lie in the plane, over a legend. Its size does not grow with the grid's:
/// lines too close to tell apart are left out, and the legend says so.
[[nodiscard]] Picture draw_grid(const GridExport& job);

}  // namespace trama

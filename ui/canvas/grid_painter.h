#pragma once

#include <cstdint>

#include "canvas/scene.h"

namespace trama::ui {

/// A colour for each cell. Where cells share a pixel the highest shade wins, so the worst shows.
struct CellShades {
  std::vector<std::uint8_t> cells{};
  std::array<QRgb, 256> colours{};
  std::uint8_t on_top =
      255;  ///< This shade and higher ones are not hidden where the grid folds over.
};

/// Draws the tiles of a grid that are in view, with no more lines than the pixels can tell apart.
class GridPainter {
 public:
  GridPainter(const Scene& scene, const GridPicture& picture);

  /// Writes straight into the scene's image, which is many times quicker than Qt's polygons.
  void fill(const CellShades& shades) const;
  void draw_lines(const QColor& colour) const;
  /// Whether some lines are left out at this zoom.
  [[nodiscard]] bool thinned() const { return stride_.i > 1 || stride_.j > 1; }

 private:
  const Scene& scene_;
  const Grid& grid_;
  std::vector<edit::Tile> tiles_;
  CellIndex stride_{1, 1};
  double line_gap_ = 0;  // In pixels of the screen, after thinning.
};

}  // namespace trama::ui

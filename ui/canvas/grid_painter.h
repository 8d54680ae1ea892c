#pragma once

#include <cstdint>

#include "canvas/raster.h"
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
  /// The scene must paint on an image, as that of the layers does.
  GridPainter(const Scene& scene, const GridPicture& picture);

  void fill(const CellShades& shades) const;
  void draw_lines(const QColor& colour) const;
  /// Whether some lines are left out at this zoom.
  [[nodiscard]] bool thinned() const { return stride_.i > 1 || stride_.j > 1; }

 private:
  [[nodiscard]] QPointF pixel(std::size_t i, std::size_t j) const;
  [[nodiscard]] bool is_all_wet(CellIndex first, CellIndex end) const;
  /// Calls `visit(first, end)` for each run of wet cells in one row, or else in one column.
  template <typename Visit>
  void for_each_run(CellIndex first, CellIndex end, bool along_i, Visit visit) const;
  /// Calls `visit(first, end, whole)` for each block of cells that is drawn as one if it is whole,
  /// and otherwise has dry cells to leave out.
  template <typename Visit>
  void for_each_patch(Visit visit) const;

  const Viewport& viewport_;
  double density_;
  Raster raster_;
  const Grid& grid_;
  std::vector<edit::Tile> tiles_;
  CellIndex stride_{1, 1};
  double line_gap_ = 0;  // In pixels of the screen, after thinning.
};

}  // namespace trama::ui

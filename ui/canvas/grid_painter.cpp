#include "canvas/grid_painter.h"

#include <algorithm>
#include <cmath>

namespace trama::ui {
namespace {

constexpr double least_line_gap = 3.2;  // In pixels. Closer lines are only a grey wash.
constexpr double clear_line_gap = 9;    // Closer lines are drawn fainter, so that colours show.

std::size_t stride_for(double gap, std::size_t nodes) {
  // A small grid is always drawn whole, however thin its cells.
  constexpr std::size_t always_drawn = 64;
  std::size_t stride = 1;
  while (gap * static_cast<double>(stride) < least_line_gap && stride < edit::tile_cells &&
         nodes / stride > always_drawn) {
    stride *= 2;
  }
  return stride;
}

}  // namespace

GridPainter::GridPainter(const Scene& scene, const GridPicture& picture)
    : viewport_(scene.viewport),
      density_(scene.painter.device()->devicePixelRatioF()),
      raster_(*static_cast<QImage*>(scene.painter.device())),
      grid_(picture.grid()) {
  const edit::Box shown = scene.viewport.box();
  double step_i = 0;
  double step_j = 0;
  for (const edit::Tile& tile : picture.tiles()) {
    if (tile.box.overlaps(shown)) {
      tiles_.push_back(tile);
      step_i += tile.step_i;
      step_j += tile.step_j;
    }
  }
  // One stride for all that is in view, so that clustering still looks like clustering.
  const double to_gap =
      scene.viewport.scale / static_cast<double>(std::max<std::size_t>(tiles_.size(), 1));
  stride_ = {stride_for(step_i * to_gap, grid_.ni), stride_for(step_j * to_gap, grid_.nj)};
  line_gap_ = to_gap * std::min(step_i * static_cast<double>(stride_.i),
                                step_j * static_cast<double>(stride_.j));
}

inline QPointF GridPainter::pixel(std::size_t i, std::size_t j) const {
  return density_ * viewport_.pixel(grid_.at(i, j));
}

template <typename Visit>
void GridPainter::for_each_patch(Visit visit) const {
  for (const edit::Tile& tile : tiles_) {
    for (std::size_t j = tile.first.j; j < tile.end.j; j += stride_.j) {
      for (std::size_t i = tile.first.i; i < tile.end.i; i += stride_.i) {
        visit(CellIndex{i, j},
              CellIndex{std::min(i + stride_.i, tile.end.i), std::min(j + stride_.j, tile.end.j)});
      }
    }
  }
}

void GridPainter::fill(const CellShades& shades) const {
  std::vector<std::pair<std::array<QPointF, 4>, QRgb>> last;
  for_each_patch([&](CellIndex first, CellIndex end) {
    std::uint8_t shade = 0;
    for (std::size_t row = first.j; row < end.j; ++row) {
      const std::uint8_t* const cells = &shades.cells[row * (grid_.ni - 1)];
      shade = std::max(shade, *std::max_element(cells + first.i, cells + end.i));
    }
    const std::array corners{pixel(first.i, first.j), pixel(end.i, first.j), pixel(end.i, end.j),
                             pixel(first.i, end.j)};
    if (shade >= shades.on_top) {
      last.emplace_back(corners, shades.colours[shade]);
    } else {
      raster_.fill(corners, shades.colours[shade]);
    }
  });
  for (const auto& [corners, colour] : last) {
    raster_.fill(corners, colour);
  }
}

void GridPainter::draw_lines(const QColor& colour) const {
  const QRgb ink =
      faded(colour, colour.alphaF() * std::clamp(line_gap_ / clear_line_gap, 0.35, 1.0)).rgba();
  for_each_patch([&](CellIndex first, CellIndex end) {
    // Each draws its two low edges, and the high ones only where the grid ends.
    const QPointF origin = pixel(first.i, first.j);
    const QPointF along_i = pixel(end.i, first.j);
    const QPointF along_j = pixel(first.i, end.j);
    raster_.line(origin, along_i, ink);
    raster_.line(origin, along_j, ink);
    if (end.i + 1 == grid_.ni) {
      raster_.line(along_i, pixel(end.i, end.j), ink);
    }
    if (end.j + 1 == grid_.nj) {
      raster_.line(along_j, pixel(end.i, end.j), ink);
    }
  });
}

}  // namespace trama::ui

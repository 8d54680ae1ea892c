#include "canvas/grid_painter.h"

#include <algorithm>
#include <cmath>

namespace trama::ui {
namespace {

constexpr double least_line_gap = 2.2;  // In pixels. Closer lines are only a grey wash.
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

struct Raster {
  QRgb* pixels;
  int width;
  int height;

  // The first pixel whose centre is at or past `coordinate`.
  static int first_from(double coordinate, int limit) {
    return static_cast<int>(std::clamp(coordinate + 0.5, 0.0, static_cast<double>(limit)));
  }

  // Fills by the even-odd rule, so that a folded cell looks folded.
  void fill(const std::array<QPointF, 4>& corners, QRgb colour) const {
    const auto [top, bottom] =
        std::minmax({corners[0].y(), corners[1].y(), corners[2].y(), corners[3].y()});
    const int end_row = first_from(bottom, height);
    for (int row = first_from(top, height); row < end_row; ++row) {
      const double y = row + 0.5;
      std::array<int, 4> cuts{};
      std::size_t count = 0;
      for (std::size_t k = 0; k < 4; ++k) {
        const QPointF from = corners[k];
        const QPointF to = corners[(k + 1) % 4];
        if ((from.y() < y) != (to.y() < y)) {
          cuts[count++] = first_from(
              from.x() + (y - from.y()) / (to.y() - from.y()) * (to.x() - from.x()), width);
        }
      }
      if (count == 4) {
        std::sort(cuts.begin(), cuts.end());
      }
      QRgb* const line = pixels + static_cast<std::ptrdiff_t>(row) * width;
      std::fill(line + std::min(cuts[0], cuts[1]), line + std::max(cuts[0], cuts[1]), colour);
      std::fill(line + cuts[2], line + cuts[3], colour);
    }
  }
};

}  // namespace

GridPainter::GridPainter(const Scene& scene, const GridPicture& picture)
    : scene_(scene), grid_(picture.grid()) {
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

void GridPainter::fill(const CellShades& shades) const {
  auto& image = *static_cast<QImage*>(scene_.painter.device());
  // bits() would copy an image that is being painted on.
  const Raster raster{reinterpret_cast<QRgb*>(const_cast<uchar*>(image.constBits())), image.width(),
                      image.height()};
  const double density = image.devicePixelRatio();
  const auto pixel = [&](std::size_t i, std::size_t j) {
    return density * scene_.viewport.pixel(grid_.at(i, j));
  };
  std::vector<std::pair<std::array<QPointF, 4>, QRgb>> last;
  for (const edit::Tile& tile : tiles_) {
    for (std::size_t j = tile.first.j; j < tile.end.j; j += stride_.j) {
      const std::size_t next_j = std::min(j + stride_.j, tile.end.j);
      for (std::size_t i = tile.first.i; i < tile.end.i; i += stride_.i) {
        const std::size_t next_i = std::min(i + stride_.i, tile.end.i);
        std::uint8_t shade = 0;
        for (std::size_t row = j; row < next_j; ++row) {
          const std::uint8_t* const cells = &shades.cells[row * (grid_.ni - 1)];
          shade = std::max(shade, *std::max_element(cells + i, cells + next_i));
        }
        const std::array corners{pixel(i, j), pixel(next_i, j), pixel(next_i, next_j),
                                 pixel(i, next_j)};
        if (shade >= shades.on_top) {
          last.emplace_back(corners, shades.colours[shade]);
        } else {
          raster.fill(corners, shades.colours[shade]);
        }
      }
    }
  }
  for (const auto& [corners, colour] : last) {
    raster.fill(corners, colour);
  }
}

void GridPainter::draw_lines(const QColor& colour) const {
  QPen pen(faded(colour, colour.alphaF() * std::clamp(line_gap_ / clear_line_gap, 0.35, 1.0)), 1);
  pen.setCosmetic(true);
  scene_.painter.setPen(pen);
  QPolygonF line;
  // Each tile draws the lines that leave its low edges, and the grid's last line too.
  const auto draw_family = [&](const edit::Tile& tile, std::size_t CellIndex::*along,
                               std::size_t CellIndex::*across, std::size_t last_line) {
    const std::size_t end = tile.end.*across;
    for (std::size_t k = tile.first.*across; k < end + (end == last_line ? stride_.*across : 0);
         k += stride_.*across) {
      line.clear();
      for (std::size_t n = tile.first.*along; n < tile.end.*along + stride_.*along;
           n += stride_.*along) {
        CellIndex node;
        node.*along = std::min(n, tile.end.*along);
        node.*across = std::min(k, end);
        line.push_back(scene_.viewport.pixel(grid_.at(node.i, node.j)));
      }
      scene_.painter.drawPolyline(line);
    }
  };
  for (const edit::Tile& tile : tiles_) {
    draw_family(tile, &CellIndex::i, &CellIndex::j, grid_.nj - 1);
    draw_family(tile, &CellIndex::j, &CellIndex::i, grid_.ni - 1);
  }
}

}  // namespace trama::ui

#include "canvas/grid_painter.h"

#include <algorithm>
#include <cmath>

namespace trama::ui {
namespace {

constexpr double least_line_gap = 3.2;  // In pixels. Closer lines are only a grey wash.
constexpr double clear_line_gap = 9;    // Closer lines are drawn fainter, so that colours show.

std::size_t stride_for(double gap, std::size_t nodes, std::size_t tiles) {
  // A small grid is always drawn whole, however thin its cells.
  constexpr std::size_t always_drawn = 64;
  // And one of some thousands of cells until its lines nearly touch.
  constexpr std::size_t few_tiles = 40;
  const double least_gap = tiles <= few_tiles ? 0.6 * least_line_gap : least_line_gap;
  std::size_t stride = 1;
  while (gap * static_cast<double>(stride) < least_gap && stride < edit::tile_cells &&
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
  stride_ = {stride_for(step_i * to_gap, grid_.ni, picture.tiles().size()),
             stride_for(step_j * to_gap, grid_.nj, picture.tiles().size())};
  line_gap_ = to_gap * std::min(step_i * static_cast<double>(stride_.i),
                                step_j * static_cast<double>(stride_.j));
}

inline QPointF GridPainter::pixel(std::size_t i, std::size_t j) const {
  return density_ * viewport_.pixel(grid_.at(i, j));
}

bool GridPainter::is_all_wet(CellIndex first, CellIndex end) const {
  std::uint8_t dry = 0;
  for (std::size_t j = first.j; j < end.j; ++j) {
    for (std::size_t i = first.i; i < end.i; ++i) {
      dry |= grid_.masked[j * (grid_.ni - 1) + i];
    }
  }
  return dry == 0;
}

template <typename Visit>
void GridPainter::for_each_run(CellIndex first, CellIndex end, bool along_i, Visit visit) const {
  const auto cell = [&](std::size_t k, std::size_t across) {
    return along_i ? CellIndex{k, first.j + across} : CellIndex{first.i + across, k};
  };
  const std::size_t last = along_i ? end.i : end.j;
  for (std::size_t start = along_i ? first.i : first.j, k = start; k <= last; ++k) {
    if (k == last || grid_.is_masked(cell(k, 0).i, cell(k, 0).j)) {
      if (start < k) {
        visit(cell(start, 0), cell(k, 1));
      }
      start = k + 1;
    }
  }
}

template <typename Visit>
void GridPainter::for_each_patch(Visit visit) const {
  for (const edit::Tile& tile : tiles_) {
    for (std::size_t j = tile.first.j; j < tile.end.j; j += stride_.j) {
      for (std::size_t i = tile.first.i; i < tile.end.i; i += stride_.i) {
        const CellIndex end{std::min(i + stride_.i, tile.end.i),
                            std::min(j + stride_.j, tile.end.j)};
        visit(CellIndex{i, j}, end, tile.whole || is_all_wet({i, j}, end));
      }
    }
  }
}

void GridPainter::fill(const CellShades& shades) const {
  std::vector<std::pair<std::array<QPointF, 4>, QRgb>> last;
  const auto fill_patch = [&](CellIndex first, CellIndex end) {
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
  };
  for_each_patch([&](CellIndex first, CellIndex end, bool whole) {
    if (whole) {
      fill_patch(first, end);
      return;
    }
    for (std::size_t j = first.j; j < end.j; ++j) {
      for_each_run({first.i, j}, end, true, fill_patch);
    }
  });
  for (const auto& [corners, colour] : last) {
    raster_.fill(corners, colour);
  }
}

void GridPainter::draw_lines(const QColor& colour) const {
  const QRgb ink =
      faded(colour, colour.alphaF() * std::clamp(line_gap_ / clear_line_gap, 0.35, 1.0)).rgba();
  for_each_patch([&](CellIndex first, CellIndex end, bool whole) {
    if (!whole) {  // The rim's own line closes what this leaves open.
      for_each_run(first, end, true, [&](CellIndex from, CellIndex to) {
        raster_.line(pixel(from.i, from.j), pixel(to.i, from.j), ink);
      });
      for_each_run(first, end, false, [&](CellIndex from, CellIndex to) {
        raster_.line(pixel(from.i, from.j), pixel(from.i, to.j), ink);
      });
      return;
    }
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

#include "canvas/labels.h"
#include "layers/layer.h"

namespace trama::ui {
namespace {

/// A lattice's array of cells, with i to the right and j upwards.
class InsetLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    const QRectF place = inset_place(workspace, scene.viewport);
    if (place.isEmpty()) {
      drawn_ = {};
      return;
    }
    const GridPicture& picture = *workspace.picture();
    const Grid& grid = picture.grid();
    const QSize pixels = (place.size() * scene.painter.device()->devicePixelRatioF()).toSize();
    if (const auto wanted = std::pair(workspace.picture(), pixels);
        std::exchange(drawn_, wanted) != wanted) {
      image_ = wet_cells(grid, pixels);
    }
    QPainter& painter = scene.painter;
    const double row = painter.fontMetrics().height();
    painter.setPen(blend(scene.colours.paper, scene.colours.faint, 0.45));
    painter.setBrush(faded(scene.colours.paper, 0.93));
    painter.drawRoundedRect(place.adjusted(-row - 3.5, -7.5, 7.5, row + 3.5), 5, 5);
    painter.drawImage(place, image_);
    if (view.blocks) {
      const double across = place.width() / static_cast<double>(grid.ni - 1);
      const double up = place.height() / static_cast<double>(grid.nj - 1);
      const auto pixel = [&](CellIndex node) {
        return place.bottomLeft() +
               QPointF(static_cast<double>(node.i) * across, -static_cast<double>(node.j) * up);
      };
      painter.setPen(scene.colours.sides[1]);
      painter.setBrush(Qt::NoBrush);
      for (const Rectangle& block : picture.blocks()) {
        painter.drawRect(QRectF(pixel({block.i, block.j}),
                                pixel({block.i + block.ni - 1, block.j + block.nj - 1})));
      }
    }
    painter.setPen(scene.colours.faint);
    const QRectF below(place.left(), place.bottom() + 1, place.width(), row);
    const QRectF beside(place.left() - row - 2, place.top(), row, place.height());
    painter.drawText(below, Qt::AlignLeft | Qt::TextDontClip, "i →");
    painter.drawText(beside, Qt::AlignBottom | Qt::AlignHCenter | Qt::TextDontClip,
                     place.height() > 2 * row ? "↑\nj" : "j");
  }

 private:
  static QImage wet_cells(const Grid& grid, QSize pixels) {
    const QRgb wet = blend(theme().water, theme().accent, 0.55).rgb();
    const QRgb dry = theme().graticule.rgb();
    QImage cells(static_cast<int>(grid.ni - 1), static_cast<int>(grid.nj - 1),
                 QImage::Format_RGB32);
    for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
      auto* const row = reinterpret_cast<QRgb*>(cells.scanLine(static_cast<int>(grid.nj - 2 - j)));
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        row[i] = grid.is_masked(i, j) ? dry : wet;
      }
    }
    return cells.scaled(
        pixels, Qt::IgnoreAspectRatio,
        cells.width() > pixels.width() ? Qt::SmoothTransformation : Qt::FastTransformation);
  }

  std::pair<std::shared_ptr<const GridPicture>, QSize> drawn_;
  QImage image_;
};

}  // namespace

std::unique_ptr<Layer> make_inset_layer(const Workspace& workspace) {
  return std::make_unique<InsetLayer>(workspace);
}

}  // namespace trama::ui

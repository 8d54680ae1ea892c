#include "layers/layer.h"

namespace trama::ui {
namespace {

/// A picture or a raster under everything else.
class UnderlayLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    const Backdrop& backdrop = workspace.backdrop();
    if (!backdrop.has_picture()) {
      return;
    }
    scene.painter.save();
    scene.painter.setOpacity(view.underlay_opacity);
    const QRect sharp = paint_sheet(scene, backdrop.detail());
    const QRegion rest = QRegion(QRect({}, scene.viewport.size.toSize())) - sharp;
    if (!rest.isEmpty()) {
      scene.painter.setClipRegion(rest);
      paint_sheet(scene, backdrop.whole());
    }
    scene.painter.restore();
  }

 private:
  // Only the part in view is given to Qt, which is slow to scale a picture far past the screen.
  static QRect paint_sheet(const Scene& scene, const Backdrop::Sheet& sheet) {
    if (sheet.image.isNull()) {
      return {};
    }
    const QRectF all(scene.viewport.pixel({sheet.box.low.x, sheet.box.high.y}),
                     scene.viewport.pixel({sheet.box.high.x, sheet.box.low.y}));
    const QRect seen = (all & QRectF({}, scene.viewport.size)).toRect();
    const QTransform to_image = QTransform::fromTranslate(-all.left(), -all.top()) *
                                QTransform::fromScale(sheet.image.width() / all.width(),
                                                      sheet.image.height() / all.height());
    if (!seen.isEmpty()) {
      scene.painter.drawImage(seen, sheet.image, to_image.mapRect(QRectF(seen)));
    }
    return seen;
  }
};

/// Another outline, over the cells so that it can be compared with them.
class UnderlayLinesLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    for (const std::vector<Point>& line : workspace.backdrop().lines()) {
      scene.line(line, faded(scene.colours.underlay, view.underlay_opacity), 1);
    }
  }
};

}  // namespace

std::unique_ptr<Layer> make_underlay_layer(const Workspace& workspace) {
  return std::make_unique<UnderlayLayer>(workspace);
}

std::unique_ptr<Layer> make_underlay_lines_layer(const Workspace& workspace) {
  return std::make_unique<UnderlayLinesLayer>(workspace);
}

}  // namespace trama::ui

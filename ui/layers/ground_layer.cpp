#include <cmath>

#include "layers/layer.h"

namespace trama::ui {
namespace {

/// The graticule, the region's water and its islands.
class GroundLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    if (view.page == Page::mesh && workspace.picture()) {
      return;
    }
    const Outline& outline = workspace.project().outline;
    if (const Spline* spline = shown_spline()) {
      scene.fill(scene.trace(*spline), scene.colours.water);
    } else {
      scene.fill(only_outline() ? outline.shore : document.last_contour()->vertices,
                 scene.colours.water);
    }
    for (const Ring& island : outline.islands) {
      scene.fill(island, scene.colours.land);
    }
    if (view.page == Page::contour && view.snap) {
      paint_graticule(scene);
    }
  }

 private:
  static void paint_graticule(const Scene& scene) {
    const Viewport& viewport = scene.viewport;
    const double step = viewport.round_span(graticule_gap);
    const Point top_left = viewport.point({0, 0});
    const QPointF first =
        viewport.pixel(step * Point{std::floor(top_left.x / step), std::ceil(top_left.y / step)});
    const double gap = step * viewport.scale;
    const QColor colour = faded(scene.colours.faint, 0.1);
    for (int k = 0; k * gap < std::max(viewport.size.width(), viewport.size.height()) + gap; ++k) {
      scene.painter.fillRect(
          QRect(qFloor(first.x() + k * gap), 0, 1, qCeil(viewport.size.height())), colour);
      scene.painter.fillRect(QRect(0, qFloor(first.y() + k * gap), qCeil(viewport.size.width()), 1),
                             colour);
    }
  }
};

}  // namespace

std::unique_ptr<Layer> make_ground_layer(const Workspace& workspace) {
  return std::make_unique<GroundLayer>(workspace);
}

}  // namespace trama::ui

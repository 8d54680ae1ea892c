#include <cmath>

#include "layers/layer.h"

namespace trama::ui {
namespace {

/// The graticule, the region's water and its islands.
class GroundLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    const Outline& outline = workspace.project().outline;
    const bool body = goes_round_a_body(workspace.layout());
    const bool gridded = view.shows_grid() && workspace.picture();
    if (gridded && (outline.islands.empty() || workspace.picture()->has_sides()) && !body) {
      return;
    }
    // A map under them must show through.
    const double opacity = workspace.backdrop().has_picture() ? 0.2 : 1;
    const Spline* spline = body ? nullptr : shown_spline();
    if (!gridded || body) {
      scene.fill(spline != nullptr ? scene.trace(*spline)
                 : only_outline()  ? outline.shore
                                   : document.last_contour()->vertices,
                 faded(body ? scene.colours.land : scene.colours.water, opacity));
    }
    for (const Ring& island : outline.islands) {
      scene.fill(island, faded(scene.colours.land, opacity));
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

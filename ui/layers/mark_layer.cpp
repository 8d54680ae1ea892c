#include "layers/layer.h"

namespace trama::ui {
namespace {

/// Rings round the places of warnings, and crosses at those of errors.
class MarkLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    // Each panel marks its own stage's warnings, so that repairs do not litter the grid.
    std::vector<Point> warned;
    for (const Message& warning : workspace.warnings(view.page)) {
      if (const auto point = workspace.point_of(warning)) {
        warned.push_back(*point);
      }
    }
    const Ring& shore = workspace.project().outline.shore;
    for (const std::size_t vertex : workspace.right_angles()) {
      if (view.page == Page::spline && vertex < shore.size()) {
        warned.push_back(shore[vertex]);
      }
    }
    scene.dots(warned, 9, scene.colours.warning, faded(scene.colours.warning, 0.18));
    for (const Point point : workspace.faults()) {
      const QPointF at = scene.viewport.pixel(point);
      scene.dot(point, 10, scene.colours.error, faded(scene.colours.paper, 0.7));
      scene.painter.setPen(QPen(scene.colours.error, 2.2, Qt::SolidLine, Qt::RoundCap));
      scene.painter.drawLine(at - QPointF(4, 4), at + QPointF(4, 4));
      scene.painter.drawLine(at - QPointF(4, -4), at + QPointF(4, -4));
    }
  }
};

}  // namespace

std::unique_ptr<Layer> make_mark_layer(const Workspace& workspace) {
  return std::make_unique<MarkLayer>(workspace);
}

}  // namespace trama::ui

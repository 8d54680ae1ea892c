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
    for (const Message& warning : page_warnings()) {
      if (const auto point = workspace.point_of(warning)) {
        warned.push_back(*point);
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

 private:
  [[nodiscard]] Warnings page_warnings() const {
    const auto of = [](const auto& stage) { return stage ? stage->warnings : Warnings{}; };
    switch (view.page) {
      case Page::contour:
        return of(document.pipeline().contour());
      case Page::spline:
        return of(document.pipeline().spline());
      case Page::mesh:
        return of(workspace.picture() && !workspace.picture_out_of_date()
                      ? workspace.picture()->mesh()
                      : nullptr);
      default:
        return {};
    }
  }
};

}  // namespace

std::unique_ptr<Layer> make_mark_layer(const Workspace& workspace) {
  return std::make_unique<MarkLayer>(workspace);
}

}  // namespace trama::ui

#include "layers/layer.h"
#include "model/wording.h"

namespace trama::ui {
namespace {

/// Points on the sides: the corners, nodes before and after reparametrizing, and the grid's own.
class NodeLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    if (view.page == Page::mesh) {
      if (workspace.picture() && !workspace.picture_out_of_date()) {
        paint_grid_sides(scene, workspace.picture()->grid());
      }
    } else if (!only_outline() && view.mode == Mode::edit) {
      if (view.page == Page::reparametrize && document.pipeline().arc_length()) {
        paint_samples(scene, *document.pipeline().arc_length());
      }
      paint_corners(scene, *document.last_contour());
    }
  }

 private:
  void paint_corners(const Scene& scene, const Contour& contour) const {
    const std::array<QPointF, 4> badges = corner_badges(contour, scene.viewport);
    const Spline* spline = shown_spline();
    for (std::size_t k = 0; k < badges.size(); ++k) {
      const QColor colour = scene.colours.sides[k];
      const Point corner = spline != nullptr ? spline->sides[k].front().points[0]
                                             : contour.vertices[contour.corners[k]];
      if (view.page == Page::contour) {
        scene.line(std::array{corner, scene.viewport.point(badges[k])}, colour, 1.5);
        scene.badge(badges[k], Wording::count(k + 1), colour);
      }
      scene.dot(corner, 4.5, scene.colours.paper, colour);
    }
  }

  void paint_samples(const Scene& scene, const ArcLength& shore) const {
    for (std::size_t side = 0; side < 4; ++side) {
      const auto arcs = static_cast<double>(shore.spline().sides[side].size());
      std::vector<Point> before;
      std::vector<Point> after;
      for (std::size_t k = 0; k < view.sample_nodes; ++k) {
        const double t = static_cast<double>(k) / static_cast<double>(view.sample_nodes - 1);
        before.push_back(shore.point(side, shore.length_at(side, t * arcs)));
        after.push_back(shore.point(side, t * shore.length(side)));
      }
      if (view.nodes_after) {
        scene.dots(after, 4, scene.colours.sides[side], scene.colours.paper);
      }
      if (view.nodes_before) {
        scene.dots(before, 1.6, scene.colours.ink, scene.colours.ink);
      }
    }
  }

  void paint_grid_sides(const Scene& scene, const Grid& grid) const {
    const std::vector<Point> edited = edit::side_nodes(grid, view.side);
    scene.dots(edited, Scene::sparse(edited, scene.viewport) ? 3 : 2.2, scene.colours.edited_side,
               scene.colours.paper);
    for (std::size_t side = 0; side < 4; ++side) {
      const QString name = QString::fromStdString(workspace.project().output.side_names[side]);
      const bool named = name.toStdString() != ExportOptions{}.side_names[side];
      const QString label = Wording::count(side + 1) + (named ? "  " + name : "");
      const int width = scene.painter.fontMetrics().horizontalAdvance(named ? name : "");
      scene.badge(side_badge(grid, side, scene.viewport, width), label,
                  side == view.side ? scene.colours.edited_side : scene.colours.sides[side]);
    }
  }
};

}  // namespace

std::unique_ptr<Layer> make_node_layer(const Workspace& workspace) {
  return std::make_unique<NodeLayer>(workspace);
}

}  // namespace trama::ui

#include <QPainterPath>

#include "canvas/labels.h"
#include "layers/layer.h"
#include "model/wording.h"

namespace trama::ui {
namespace {

/// Points on the sides: the corners, nodes before and after reparametrizing, and the grid's own.
class NodeLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    if (shown_grid() != nullptr) {
      paint_grid_marks(scene, *shown_grid());
    } else if (!view.shows_grid() && !only_outline() && view.mode == Mode::edit) {
      if (view.page == Page::reparametrize && document.pipeline().arc_length()) {
        paint_samples(scene, *document.pipeline().arc_length());
      }
      if (workspace.has_sides()) {
        paint_corners(scene, *document.last_contour());
      }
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
        scene.dots(after, 4, scene.colours.sides[workspace.has_sides() ? side : 0],
                   scene.colours.paper);
      }
      if (view.nodes_before) {
        scene.dots(before, 1.6, scene.colours.ink, scene.colours.ink);
      }
    }
  }

  void paint_grid_marks(const Scene& scene, const GridPicture& picture) {
    const Grid& grid = picture.grid();
    if (view.editing_law) {
      const std::vector<Point> edited = edit::side_nodes(grid, view.side);
      scene.dots(edited, Scene::sparse(edited, scene.viewport) ? 3 : 2.2, scene.colours.edited_side,
                 scene.colours.paper);
    }
    if (view.page == Page::mesh && picture.has_sides()) {
      for (std::size_t side = 0; side < 4; ++side) {
        const bool along_i = side % 2 == 0;
        paint_start(scene, edit::side_nodes(grid, side), along_i ? "i" : "j",
                    view.marks_side(side) ? scene.colours.edited_side : scene.colours.sides[side],
                    side == 0 || side == 3 ? (along_i ? -90 : 90) : 0);
      }
    } else if (view.page == Page::mesh) {
      paint_axes(scene, picture);
    }
    for (const Label& label : boundary_labels(workspace, scene.viewport)) {
      scene.badge(label.pill.center(), label.text, label.colour);
    }
  }

  /// An arrow's head a little way along `line`, and `letter` so many degrees round from it, if any.
  static void paint_start(const Scene& scene, const std::vector<Point>& line, const QString& letter,
                          const QColor& colour, double turn) {
    constexpr double lead = 28;  // In pixels.
    const QPointF start = scene.viewport.pixel(line.front());
    for (std::size_t k = 1; k < line.size(); ++k) {
      const QPointF next = scene.viewport.pixel(line[k]);
      if (QLineF(start, next).length() < lead) {
        continue;
      }
      QLineF way(scene.viewport.pixel(line[k - 1]), next);
      way.setLength(std::max(lead - QLineF(start, way.p1()).length(), 1.0));
      const double angle = QLineF(start, way.p2()).angle();
      scene.arrow_head(way.p2(), way.p2() - start, colour);
      if (turn != 0) {
        QFont italic = scene.painter.font();
        italic.setItalic(true);
        italic.setBold(true);
        QPainterPath text;
        text.addText(way.p2() + QLineF::fromPolar(14, angle + turn).p2() + QPointF(-2, 4), italic,
                     letter);
        scene.painter.strokePath(
            text, QPen(scene.colours.paper, 4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        scene.painter.fillPath(text, colour);
      }
      return;
    }
  }

  void paint_axes(const Scene& scene, const GridPicture& picture) {
    if (std::exchange(axes_of_, workspace.picture()) != workspace.picture()) {
      axes_ = edit::index_axes(*picture.mesh());
    }
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
      const Point origin = axes_[axis].front();
      std::vector<Point> stem{origin};
      for (const Point node : axes_[axis]) {
        const double reach = distance(origin, node) / scene.viewport.span(22);
        stem.push_back(reach < 1 ? node : mix(origin, node, 1 / reach));
        if (reach >= 1) {
          break;
        }
      }
      scene.line(stem, scene.colours.accent, 2.5);
      paint_start(scene, axes_[axis], axis == 0 ? "i" : "j", scene.colours.accent,
                  axis == 0 ? -60 : 60);
    }
  }

  std::shared_ptr<const GridPicture> axes_of_;
  std::array<std::vector<Point>, 2> axes_;
};

}  // namespace

std::unique_ptr<Layer> make_node_layer(const Workspace& workspace) {
  return std::make_unique<NodeLayer>(workspace);
}

}  // namespace trama::ui

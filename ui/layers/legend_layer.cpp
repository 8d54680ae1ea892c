#include <QPainterPath>

#include "layers/layer.h"
#include "model/wording.h"

namespace trama::ui {
namespace {

constexpr double legend_inset = 10;
constexpr double least_scale_bar = 60;

/// The scale bar, the colour scale, and a word on what is shown.
class LegendLayer : public Layer {
  Q_DECLARE_TR_FUNCTIONS(LegendLayer)

 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    paint_scale_bar(scene);
    const auto& picture = workspace.picture();
    const QPointF top_left(legend_inset, legend_inset);
    if (workspace.project().outline.shore.empty() && !picture &&
        workspace.backdrop().bounds().empty()) {
      scene.card(
          QRectF({}, scene.viewport.size).center() - QPointF(0, 40), Qt::AlignHCenter,
          tr("Click to place the first vertex,\npaste rows of x and y, or drop a file here."),
          scene.colours.faint);
    } else if ((view.mode != Mode::edit && !view.shows_grid()) || workspace.runner().failure()) {
      return;
    } else if (picture && workspace.picture_out_of_date()) {
      scene.card(top_left, {}, tr("The grid is out of date. Press F5."), scene.colours.warning);
    } else if (!picture && !workspace.runner().expects(Stage::tfi)) {
      scene.card(top_left, {}, tr("Press F5 for a grid."), scene.colours.accent);
    } else if (picture && view.page == Page::bed) {
      scene.card(top_left, {}, caption(*picture));
      if (picture->depths() != nullptr) {
        paint_colour_scale(scene, picture->depth_scale(), tr("Depth (m)"), depth_colour);
      }
    } else if (picture && view.page == Page::mesh) {
      scene.card(top_left, {}, caption(*picture));
      if (!document.pipeline().optimized() && !workspace.runner().expects(Stage::optimized) &&
          !document.in_gesture() && workspace.is_one_block()) {
        scene.card(
            top_left +
                QPointF(scene.painter.fontMetrics().horizontalAdvance(caption(*picture)) + 24, 0),
            {}, tr("Press F5 to optimize it."), scene.colours.accent);
      }
      if (const auto range = view.highlight) {
        const std::vector<double>& values = picture->values(view.measure);
        const auto count = std::count_if(values.begin(), values.end(),
                                         [&](double value) { return range->holds(value); });
        scene.card(QRectF({}, scene.viewport.size).bottomRight() - top_left,
                   Qt::AlignRight | Qt::AlignBottom,
                   tr("Cells highlighted: %1").arg(Wording::count(static_cast<std::size_t>(count))),
                   scene.colours.highlight);
      } else if (view.colours) {
        paint_colour_scale(scene, picture->scale(view.measure), Wording::name(view.measure),
                           quality_colour);
      }
    }
  }

 private:
  [[nodiscard]] QString caption(const GridPicture& picture) const {
    if (picture.kind() == GridPicture::Kind::frame) {
      return tr("Optimizing…");
    }
    if (const Mesh* mesh = picture.mesh(); mesh != nullptr && mesh->layout != Layout::single) {
      return (picture.is_lattice() ? tr("%1, %2 wet cells in %3 × %4 nodes")
                                   : tr("%1, %2 cells in %3 × %4 nodes"))
          .arg(Wording::name(mesh->layout), Wording::count(mesh->quality.wet_cells))
          .arg(mesh->grid.ni)
          .arg(mesh->grid.nj);
    }
    const Project& project = workspace.project();
    const bool optimized = picture.kind() == GridPicture::Kind::optimized &&
                           project.optimize.functional != Functional::off;
    const GridOptions size = workspace.sized_grid_options();
    return (optimized               ? tr("Optimized grid, %1 × %2")
            : project.imported_grid ? tr("Grid as read, %1 × %2")
                                    : tr("TFI grid, %1 × %2"))
        .arg(size.ni)
        .arg(size.nj);
  }

  void paint_scale_bar(const Scene& scene) const {
    const double span = scene.viewport.round_span(least_scale_bar);
    const QPointF left(legend_inset + 4.5, scene.viewport.size.height() - legend_inset - 4.5);
    const QPointF right = left + QPointF(std::round(span * scene.viewport.scale), 0);
    const QPointF tick(0, -5);
    const QString label = Wording::length(span, workspace.project().outline.frame);
    QPainterPath halo;
    halo.addText(left + QPointF(5, -6), scene.painter.font(), label);
    halo.addPolygon({left + tick, left, right, right + tick});
    scene.painter.strokePath(
        halo, QPen(scene.colours.paper, 4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    scene.painter.setPen(scene.colours.ink);
    scene.painter.drawPolyline(QPolygonF{left + tick, left, right, right + tick});
    scene.painter.drawText(left + QPointF(5, -6), label);
  }

  static void paint_colour_scale(const Scene& scene, const Scale& scale, const QString& name,
                                 QColor (*colour)(double)) {
    QPainter& painter = scene.painter;

    const double row = painter.fontMetrics().height();
    const double width = std::max(170, painter.fontMetrics().horizontalAdvance(name));
    const QRectF box(scene.viewport.size.width() - legend_inset - width,
                     scene.viewport.size.height() - legend_inset - 2 * row - 8, width,
                     2 * row + 12);
    painter.fillRect(box.adjusted(-5, -2, 5, 2), faded(scene.colours.paper, 0.85));
    const QRectF ramp(box.left(), box.top() + row + 2, width, 8);
    QLinearGradient gradient(ramp.topLeft(), ramp.topRight());
    constexpr int stops = 8;
    for (int k = 0; k <= stops; ++k) {
      gradient.setColorAt(k / double{stops}, colour(scale.badness(k / double{stops})));
    }
    painter.setPen(faded(scene.colours.faint, 0.5));
    painter.setBrush(gradient);
    painter.drawRect(ramp);
    painter.setPen(scene.colours.ink);
    painter.drawText(box, Qt::AlignTop | Qt::AlignHCenter, name);
    painter.drawText(box, Qt::AlignBottom | Qt::AlignLeft, Wording::number(scale.low, 2));
    painter.drawText(box, Qt::AlignBottom | Qt::AlignHCenter, Wording::number(scale.value(0.5), 2));
    painter.drawText(box, Qt::AlignBottom | Qt::AlignRight, Wording::number(scale.high, 2));
  }
};

}  // namespace

std::unique_ptr<Layer> make_legend_layer(const Workspace& workspace) {
  return std::make_unique<LegendLayer>(workspace);
}

}  // namespace trama::ui

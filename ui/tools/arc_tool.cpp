#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Selects an arc, shows its control triangle, and drags its shoulder to change its weight.
class ArcTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(ArcTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override {
    return view.page == Page::spline && workspace.document().last_spline() &&
           !workspace.runner().out_of_date(Stage::spline);
  }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return workspace.weighable(workspace.selected_arc())
               ? tr("Drag the arc's shoulder to change its weight.")
               : tr("Click an arc to inspect it.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    if (over_shoulder(workspace.selected_arc(), pointer)) {
      return Qt::SizeAllCursor;
    }
    return place_under(pointer) ? std::optional(Qt::PointingHandCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    const QColor accent = scene.colours.accent;
    if (const auto place = hover != nullptr ? place_under(*hover) : std::nullopt) {
      scene.line(scene.trace(std::array{whole_arc(spline(), *place)}),
                 blend(scene.colours.paper, accent, 0.6), 4);
    }
    const auto arc = workspace.selected_arc();
    if (!arc) {
      return;
    }
    if (view.rest_of_conic) {
      const double reach =
          distance(scene.viewport.centre, arc->points[0]) + scene.viewport.box().diagonal();
      for (const std::vector<Point>& path :
           rest_of_conic(*arc, reach, std::max(scene.viewport.span(0.3), 1e-6 * reach))) {
        scene.line(path, blend(scene.colours.paper, scene.colours.ink, 0.5), 1.2);
      }
    }
    const std::span<const Point> controls = edit::control_points(*arc);
    const Ring hull(controls.begin(), controls.end());
    scene.fill(hull, faded(accent, 0.1));
    scene.ring(hull, accent, 1);
    scene.line(scene.trace(std::array{*arc}), scene.colours.ink, 3);
    scene.dots(hull, 3, accent, scene.colours.paper);
    if (workspace.weighable(arc)) {
      scene.dot(shoulder(*arc), 6, scene.colours.paper, accent);
    }
  }

  bool grab(const Pointer& pointer) override {
    if (!over_shoulder(workspace.selected_arc(), pointer) && place_under(pointer)) {
      click(pointer);
    }
    held_ = workspace.selected_arc();
    return over_shoulder(held_, pointer);
  }

  void drag(const Pointer& pointer) override {
    if (held_ && held_->vertex) {
      edits.set_weight(*held_->vertex, weight_for_shoulder(*held_, pointer.point));
    }
  }

  bool click(const Pointer& pointer) override {
    const auto place = place_under(pointer);
    workspace.change_view([&](View& changed) {
      changed.arc = place;
      changed.side = place ? place->side : changed.side;
    });
    return true;
  }

 private:
  [[nodiscard]] const Spline& spline() const { return *workspace.document().last_spline(); }
  [[nodiscard]] std::optional<ArcPlace> place_under(const Pointer& pointer) const {
    const ArcPlace place = nearest_arc(spline(), pointer.point);
    return distance(place.point, pointer.point) < pointer.reach() ? std::optional(place)
                                                                  : std::nullopt;
  }
  [[nodiscard]] bool over_shoulder(const std::optional<Arc>& arc, const Pointer& pointer) const {
    return arc && workspace.weighable(arc) &&
           distance(shoulder(*arc), pointer.point) < pointer.reach();
  }

  std::optional<Arc> held_;
};

}  // namespace

std::unique_ptr<Tool> make_arc_tool(Workspace& workspace) {
  return std::make_unique<ArcTool>(workspace);
}

}  // namespace trama::ui

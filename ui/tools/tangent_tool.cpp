#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Turns the fair spline's tangents by their handles.
class TangentTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(TangentTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override {
    return view.page == Page::spline && workspace.project().spline.method == Smoothing::fair &&
           workspace.document().last_contour();
  }
  [[nodiscard]] QString hint(const Viewport& viewport) const override {
    return Scene::editable(outline(), 0, viewport)
               ? tr("Drag a handle to turn a tangent; double-click it to let it go.")
               : tr("Zoom in to turn tangents.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return handle_under(pointer) ? std::optional(Qt::SizeAllCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* /*hover*/) const override {
    const QColor accent = scene.colours.accent;
    for (const TangentHandle& handle : handles(scene.viewport)) {
      const Point end = tip(handle, scene.viewport);
      scene.line(std::array{handle.point, end}, accent, 1);
      scene.dot(handle.point, 1.5, accent, accent);
      scene.dot(end, 3.5, accent, handle.given ? accent : scene.colours.paper);
    }
  }

  bool grab(const Pointer& pointer) override {
    const auto handle = handle_under(pointer);
    held_ = handle.value_or(held_);
    return handle.has_value();
  }

  void drag(const Pointer& pointer) override {
    if (pointer.point != held_.point && held_.vertex < outline().shore.size()) {
      edits.set_tangent(held_.vertex, pointer.point - held_.point);
    }
  }

  bool double_click(const Pointer& pointer) override {
    const auto handle = handle_under(pointer);
    if (handle && handle->given) {
      edits.set_tangent(handle->vertex, {});
    }
    return handle.has_value();
  }

 private:
  // Long enough to take hold of, and short enough to stay near its vertex.
  static Point tip(const TangentHandle& handle, const Viewport& viewport) {
    const double length = norm(handle.tangent);
    return handle.point +
           handle.tangent / length * std::clamp(length, viewport.span(14), viewport.span(60));
  }

  [[nodiscard]] std::vector<TangentHandle> handles(const Viewport& viewport) const {
    std::vector<TangentHandle> shown;
    if (!Scene::editable(outline(), 0, viewport)) {
      return shown;
    }
    const auto wanted = std::pair(workspace.document().last_contour(), workspace.project().spline);
    if (std::exchange(handles_of_, wanted) != wanted) {
      handles_ = tangent_handles(*wanted.first, wanted.second);
    }
    std::copy_if(handles_.begin(), handles_.end(), std::back_inserter(shown),
                 [&](const TangentHandle& handle) {
                   return handle.vertex < outline().shore.size() &&
                          viewport.box().contains(handle.point);
                 });
    return shown;
  }

  [[nodiscard]] std::optional<TangentHandle> handle_under(const Pointer& pointer) const {
    for (const TangentHandle& handle : handles(pointer.viewport)) {
      if (distance(tip(handle, pointer.viewport), pointer.point) < pointer.reach()) {
        return handle;
      }
    }
    return std::nullopt;
  }

  TangentHandle held_;
  mutable std::pair<std::shared_ptr<const Contour>, SplineOptions> handles_of_;
  mutable std::vector<TangentHandle> handles_;
};

}  // namespace

std::unique_ptr<Tool> make_tangent_tool(Workspace& workspace) {
  return std::make_unique<TangentTool>(workspace);
}

}  // namespace trama::ui

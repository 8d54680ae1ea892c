#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Adds a vertex to the shore, or to a new island, at each click.
class DrawTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(DrawTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return on_contour_page(Mode::draw); }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr(
        "Click to add a vertex. Click the first one or press Enter to finish. Shift turns snapping "
        "off.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return closes(pointer) ? Qt::PointingHandCursor : Qt::CrossCursor;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    if (hover == nullptr) {
      return;
    }
    const Point next = closes(*hover) ? drawn().front() : target(*hover);
    if (!drawn().empty()) {
      scene.line(std::array{next, drawn().front()}, faded(scene.colours.accent, 0.3), 1);
      scene.line(std::array{drawn().back(), next}, scene.colours.accent, 1.6);
    }
    scene.dot(next, closes(*hover) ? 7 : 4, scene.colours.accent, scene.colours.paper);
  }

  bool click(const Pointer& pointer) override {
    if (closes(pointer)) {
      edits.stop_mode();
    } else if (drawn().empty() || distance(drawn().back(), pointer.point) > pointer.reach() / 2) {
      edits.insert_vertex({view.drawn_ring, drawn().size()}, target(pointer));
    }
    return true;
  }

  bool double_click(const Pointer& pointer) override {
    return !drawn().empty() && distance(drawn().back(), pointer.point) < 2 * pointer.reach() &&
           key(Qt::Key_Return, pointer.viewport);
  }

  bool key(int key, const Viewport& /*viewport*/) override {
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
      edits.stop_mode();
      return true;
    }
    if (key == Qt::Key_Backspace && !drawn().empty()) {
      const edit::VertexId last{view.drawn_ring, drawn().size() - 1};
      workspace.document().edit(tr("Delete Vertex"),
                                [&](Project& project) { edit::remove_vertex(project, last); });
      return true;
    }
    return false;
  }

 private:
  [[nodiscard]] const Ring& drawn() const {
    static const Ring not_begun;
    return view.drawn_ring <= outline().islands.size() ? edit::ring_of(outline(), view.drawn_ring)
                                                       : not_begun;
  }
  [[nodiscard]] bool closes(const Pointer& pointer) const {
    return drawn().size() >= 3 && distance(drawn().front(), pointer.point) < pointer.reach();
  }
  [[nodiscard]] Point target(const Pointer& pointer) const {
    return snapped(pointer, drawn().empty() ? Ring{} : Ring{drawn().back(), drawn().front()});
  }
};

}  // namespace

std::unique_ptr<Tool> make_draw_tool(Workspace& workspace) {
  return std::make_unique<DrawTool>(workspace);
}

}  // namespace trama::ui

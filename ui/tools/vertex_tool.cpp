#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Selects, moves and inserts the outline's vertices.
class VertexTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(VertexTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return on_contour_page(Mode::edit); }
  [[nodiscard]] QString hint(const Viewport& viewport) const override {
    return Scene::editable(outline(), 0, viewport)
               ? tr("Drag a vertex, or double-click an edge to insert one.")
               : tr("Zoom in with the wheel to edit vertices.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return vertex_under(pointer) ? std::optional(Qt::SizeAllCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    const QColor accent = scene.colours.accent;
    if (view.vertex) {
      scene.dot(edit::position(outline(), *view.vertex), 5.5, scene.colours.paper, accent);
      scene.dot(edit::position(outline(), *view.vertex), 8, accent, Qt::transparent);
    }
    if (hover == nullptr) {
      return;
    }
    if (const auto vertex = vertex_under(*hover)) {
      scene.dot(edit::position(outline(), *vertex), 6, accent, faded(accent, 0.3));
    } else if (const auto edge = edge_under(*hover)) {
      scene.dot(edge->point, 3, accent, faded(accent, 0.3));
    }
  }

  bool grab(const Pointer& pointer) override {
    const auto vertex = vertex_under(pointer);
    if (vertex) {
      workspace.change_view([&](View& changed) { changed.vertex = vertex; });
    }
    return vertex.has_value();
  }

  void drag(const Pointer& pointer) override {
    if (const auto vertex = view.vertex) {
      const Ring& ring = edit::ring_of(outline(), vertex->ring);
      const Ring neighbours{ring[(vertex->index + ring.size() - 1) % ring.size()],
                            ring[(vertex->index + 1) % ring.size()]};
      edits.move_vertex(*vertex, snapped(pointer, neighbours, vertex));
    }
  }

  bool click(const Pointer& /*pointer*/) override {
    workspace.change_view([](View& changed) { changed.vertex.reset(); });
    return true;
  }

  bool double_click(const Pointer& pointer) override {
    const auto edge = vertex_under(pointer) ? std::nullopt : edge_under(pointer);
    if (edge) {
      edits.insert_vertex({edge->from.ring, edge->from.index + 1}, edge->point);
    }
    return false;  // It is a press too, so that the new vertex can be dragged at once.
  }

  bool key(int key, const Viewport& viewport) override {
    constexpr double nudge = 2;  // In pixels.
    const QPointF way = nudge * arrow_direction(key);
    const auto vertex = view.vertex;
    if (!vertex || way.isNull()) {
      return false;
    }
    edits.move_vertex(
        *vertex, edit::position(outline(), *vertex) + Point{way.x(), -way.y()} / viewport.scale);
    return true;
  }

 private:
  [[nodiscard]] std::optional<edit::VertexId> vertex_under(const Pointer& pointer) const {
    const auto vertex = edit::pick_vertex(outline(), pointer.point, pointer.reach());
    return vertex && Scene::editable(outline(), vertex->ring, pointer.viewport) ? vertex
                                                                                : std::nullopt;
  }
  [[nodiscard]] std::optional<edit::EdgePoint> edge_under(const Pointer& pointer) const {
    const auto edge = edit::pick_edge(outline(), pointer.point, pointer.reach());
    return edge && Scene::editable(outline(), edge->from.ring, pointer.viewport) ? edge
                                                                                 : std::nullopt;
  }
};

}  // namespace

std::unique_ptr<Tool> make_vertex_tool(Workspace& workspace) {
  return std::make_unique<VertexTool>(workspace);
}

}  // namespace trama::ui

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
               ? tr("Drag a vertex, double-click an edge to insert one, or Ctrl+drag to select "
                    "several.")
               : tr("Zoom in with the wheel to edit vertices.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return vertex_under(pointer) ? std::optional(Qt::SizeAllCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    const QColor accent = scene.colours.accent;
    if (band_) {
      const Ring ring{
          band_->low, {band_->high.x, band_->low.y}, band_->high, {band_->low.x, band_->high.y}};
      scene.fill(ring, faded(accent, 0.1));
      scene.ring(ring, accent, 1);
    }
    if (!view.group.empty()) {
      std::vector<Point> points;
      for (const edit::VertexId vertex : view.group) {
        points.push_back(edit::position(outline(), vertex));
      }
      scene.dots(points, 4, scene.colours.paper, accent);
    } else if (view.vertex) {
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
    band_start_ = pointer.adding ? std::optional(pointer.point) : std::nullopt;
    if (vertex && !pointer.adding) {
      workspace.change_view([&](View& changed) { changed.vertex = vertex; });
    }
    return vertex || pointer.adding;
  }

  void release(const Pointer& pointer, bool /*dragged*/) override {
    if (!band_start_) {
      return;
    }
    std::vector<edit::VertexId> chosen = view.selection();
    if (band_) {
      const std::vector<edit::VertexId> more = edit::vertices_in(outline(), *band_);
      chosen.insert(chosen.end(), more.begin(), more.end());
    } else if (const auto vertex = vertex_under(pointer);
               vertex && std::erase(chosen, *vertex) == 0) {
      chosen.push_back(*vertex);
    }
    edits.select(chosen);
  }

  void let_go() override { band_.reset(); }

  void drag(const Pointer& pointer) override {
    if (band_start_) {
      band_ = edit::bounds(std::array{*band_start_, pointer.point});
    } else if (view.vertex && !view.group.empty()) {
      edits.move_selection(pointer.point - edit::position(outline(), *view.vertex));
    } else if (const auto vertex = view.vertex) {
      const Ring& ring = edit::ring_of(outline(), vertex->ring);
      const Ring neighbours{ring[(vertex->index + ring.size() - 1) % ring.size()],
                            ring[(vertex->index + 1) % ring.size()]};
      edits.move_vertex(*vertex, snapped(pointer, neighbours, vertex));
    }
  }

  bool click(const Pointer& pointer) override {
    const auto island =
        edge_under(pointer) ? std::nullopt : edit::pick_island(outline(), pointer.point);
    edits.select(island ? edit::vertices_of(outline(), *island) : std::vector<edit::VertexId>{});
    return true;
  }

  std::vector<Notice::Offer> offers(const Pointer& pointer) override {
    const auto vertex = vertex_under(pointer);
    const auto edge = edit::pick_edge(outline(), pointer.point, pointer.reach());
    std::vector<Notice::Offer> all;
    if (vertex) {
      workspace.change_view([&](View& changed) { changed.vertex = vertex; });
    } else if (edge) {
      all.push_back({tr("Insert a Vertex Here"), [this, at = *edge] {
                       edits.insert_vertex({at.from.ring, at.from.index + 1}, at.point);
                     }});
    }
    if (vertex || !view.group.empty()) {
      all.push_back(
          {view.group.empty() ? tr("Delete This Vertex") : tr("Delete the Selected Vertices"),
           [this] { edits.delete_selection(); }});
    }
    if (vertex && vertex->ring == 0) {
      const bool sharp = workspace.project().spline.sharp_vertices.contains(vertex->index);
      all.push_back({sharp ? tr("Let It Be Rounded") : tr("Keep Sharp"),
                     [this, sharp] { edits.set_sharp(view.selection(), !sharp); }});
    }
    const std::size_t ring =
        edge ? edge->from.ring : edit::pick_island(outline(), pointer.point).value_or(0);
    if (ring > 0) {
      all.push_back({tr("Delete This Island"), [this, ring] { edits.delete_island(ring); }});
    }
    all.push_back({tr("Draw an Island"), [this] { edits.draw_island(); }});
    all.push_back({tr("Drag a Box"), [this] { edits.start_mode(Mode::box); }});
    return all;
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
    edits.move_selection(Point{way.x(), -way.y()} / viewport.scale);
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

  std::optional<Point> band_start_;
  std::optional<edit::Box> band_;
};

}  // namespace

std::unique_ptr<Tool> make_vertex_tool(Workspace& workspace) {
  return std::make_unique<VertexTool>(workspace);
}

}  // namespace trama::ui

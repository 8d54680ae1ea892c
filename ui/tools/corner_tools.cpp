#include "model/wording.h"
#include "tools/tool.h"

namespace trama::ui {
namespace {

double place_under(const Ring& shore, const Pointer& pointer) {
  return edit::pick_place(shore, pointer.point, pointer.unsnapped ? 0 : 1.5 * pointer.reach());
}

/// Takes four clicks on the shore as the corners.
class CornerPicker : public Tool {
  Q_DECLARE_TR_FUNCTIONS(CornerPicker)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return on_contour_page(Mode::pick_corners); }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr("Click corner %1 of 4 on the shore. Esc keeps the old corners.")
        .arg(view.picked_corners.size() + 1);
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& /*pointer*/) const override {
    return Qt::CrossCursor;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    std::vector<double> places = view.picked_corners;
    if (hover != nullptr) {
      places.push_back(place_under(outline().shore, *hover));
    }
    for (std::size_t k = 0; k < places.size(); ++k) {
      scene.badge(scene.viewport.pixel(point_at(outline().shore, places[k])), Wording::count(k + 1),
                  k < view.picked_corners.size() ? scene.colours.accent : scene.colours.faint);
    }
  }

  bool click(const Pointer& pointer) override {
    std::vector<double> places = view.picked_corners;
    if (const double place = place_under(outline().shore, pointer);
        std::erase(places, place) == 0) {
      places.push_back(place);
    }
    if (places.size() < 4) {
      workspace.change_view([&](View& changed) { changed.picked_corners = places; });
      return true;
    }
    edits.set_corners(tr("Pick Corners"), {places[0], places[1], places[2], places[3]});
    edits.stop_mode();
    return true;
  }
};

/// Drags a corner along the shore by its badge.
class CornerTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(CornerTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override {
    return on_contour_page(Mode::edit) && workspace.has_sides() &&
           workspace.document().last_contour();
  }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr("Drag a numbered corner along the shore.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return corner_under(pointer) ? std::optional(Qt::OpenHandCursor) : std::nullopt;
  }
  void paint(const Scene& /*scene*/, const Pointer* /*hover*/) const override {}

  bool grab(const Pointer& pointer) override {
    const auto corner = corner_under(pointer);
    const auto places = edits.corners();
    if (!corner || !places) {
      return false;
    }
    corner_ = *corner;
    places_ = *places;
    // The corner moves as the pointer does, without jumping to it.
    lead_ = point_at(outline().shore, places_[corner_]) - pointer.point;
    return true;
  }

  void drag(const Pointer& pointer) override {
    Pointer led = pointer;
    led.point += lead_;
    edits.move_corner(places_, corner_, place_under(outline().shore, led));
  }

 private:
  [[nodiscard]] std::optional<std::size_t> corner_under(const Pointer& pointer) const {
    constexpr double badge_radius = 12;
    const Contour& contour = *workspace.document().last_contour();
    const std::array<QPointF, 4> badges = corner_badges(contour, pointer.viewport);
    for (std::size_t k = 0; k < badges.size(); ++k) {
      // The dot itself belongs to the vertex under it, if one can be taken there.
      const std::size_t vertex = contour.corners[k];
      const bool bare_dot = distance(contour.vertices[vertex], pointer.point) < pointer.reach() &&
                            (contour.places[vertex] != std::floor(contour.places[vertex]) ||
                             !Scene::editable(outline(), 0, pointer.viewport));
      if (bare_dot || QLineF(badges[k], pointer.pixel).length() < badge_radius) {
        return k;
      }
    }
    return std::nullopt;
  }

  std::size_t corner_ = 0;
  CornerPlaces places_{};
  Point lead_;
};

}  // namespace

std::unique_ptr<Tool> make_corner_picker(Workspace& workspace) {
  return std::make_unique<CornerPicker>(workspace);
}

std::unique_ptr<Tool> make_corner_tool(Workspace& workspace) {
  return std::make_unique<CornerTool>(workspace);
}

}  // namespace trama::ui

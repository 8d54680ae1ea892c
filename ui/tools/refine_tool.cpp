#include "model/grid_edits.h"
#include "model/wording.h"
#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Draws, moves and resizes the circles in which a lattice's cells are finer.
class RefineTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(RefineTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override {
    return view.page == Page::mesh && (adding() || !all().empty());
  }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return adding() ? tr("Drag outwards from the middle of the place to refine. Esc cancels.")
                    : tr("Drag a circle by its centre or its edge.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    if (adding()) {
      return Qt::CrossCursor;
    }
    return circle_under(pointer) ? std::optional(Qt::SizeAllCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* /*hover*/) const override {
    for (std::size_t k = 0; k < all().size(); ++k) {
      if (!held_ || held_->index != k) {
        paint_circle(scene, circle(k));
      }
    }
    if (held_) {
      paint_circle(scene, *held_);
    }
  }

  bool grab(const Pointer& pointer) override {
    held_ = adding() ? Circle{all().size(), pointer.point} : circle_under(pointer);
    if (held_ && !adding()) {
      workspace.change_view([&](View& changed) { changed.refinement = held_->index; });
    }
    return held_.has_value();
  }

  void drag(const Pointer& pointer) override {
    if (held_ && held_->by_centre) {
      held_->centre = pointer.point;
    } else if (held_) {
      held_->radius = distance(held_->centre, pointer.point);
    }
  }

  // The grid is made anew only now, since it takes longer than a move of the mouse.
  void release(const Pointer& pointer, bool dragged) override {
    if (held_ && dragged) {
      GridEdits(workspace).place_refinement(held_->index, held_->centre, held_->radius,
                                            pointer.viewport.span(1));
      edits.stop_mode();
      workspace.make_grid(Stage::optimized);
    }
  }

  void let_go() override { held_.reset(); }

  std::vector<Notice::Offer> offers(const Pointer& pointer) override {
    for (std::size_t k = 0; k < all().size(); ++k) {
      if (distance(circle(k).centre, pointer.point) < circle(k).radius + pointer.reach()) {
        return {
            {tr("Remove This Circle"), [this, k] { GridEdits(workspace).remove_refinement(k); }}};
      }
    }
    return {};
  }

 private:
  struct Circle {
    std::size_t index = 0;
    Point centre{};
    double radius = 0;
    bool by_centre = false;
  };

  [[nodiscard]] bool adding() const { return view.mode == Mode::refine; }
  [[nodiscard]] const std::vector<Refinement>& all() const {
    return workspace.project().layout.refinements;
  }
  [[nodiscard]] Circle circle(std::size_t index) const {
    return {index, in_plane(all()[index].centre, outline().frame), all()[index].radius};
  }

  [[nodiscard]] std::optional<Circle> circle_under(const Pointer& pointer) const {
    for (std::size_t k = 0; k < all().size(); ++k) {
      Circle found = circle(k);
      const double reach = distance(found.centre, pointer.point);
      found.by_centre = reach < pointer.reach();
      if (found.by_centre || std::abs(reach - found.radius) < pointer.reach()) {
        return found;
      }
    }
    return std::nullopt;
  }

  void paint_circle(const Scene& scene, const Circle& shown) const {
    const QColor colour = scene.colours.accent;
    const bool chosen = view.refinement == shown.index || shown.index == all().size();
    scene.circle(shown.centre, shown.radius, QPen(colour, chosen ? 2.2 : 1.3),
                 faded(colour, held_ && chosen ? 0.12 : 0));
    scene.dot(shown.centre, 4.5, scene.colours.paper, colour);
    if (held_ && chosen) {
      scene.card(scene.viewport.pixel(shown.centre) + QPointF(0, -10),
                 Qt::AlignHCenter | Qt::AlignBottom,
                 Wording::length(shown.radius, outline().frame));
    }
  }

  std::optional<Circle> held_;
};

}  // namespace

std::unique_ptr<Tool> make_refine_tool(Workspace& workspace) {
  return std::make_unique<RefineTool>(workspace);
}

}  // namespace trama::ui

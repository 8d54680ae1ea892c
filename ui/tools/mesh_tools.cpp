#include "model/wording.h"
#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Makes the side that is clicked the one to edit or to plot.
class SideTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(SideTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return view.page >= Page::reparametrize; }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr("Click a side to select it.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return other_side_under(pointer) ? std::optional(Qt::PointingHandCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    const auto side = hover != nullptr ? other_side_under(*hover) : std::nullopt;
    if (side && spline() != nullptr) {
      scene.line(scene.trace(spline()->sides[*side]), scene.colours.sides[*side], 4);
    }
  }

  bool click(const Pointer& pointer) override {
    const auto side = other_side_under(pointer);
    if (side) {
      workspace.change_view([&](View& changed) { changed.side = *side; });
    }
    return side.has_value();
  }

 private:
  [[nodiscard]] const Spline* spline() const { return workspace.document().last_spline().get(); }

  [[nodiscard]] std::optional<std::size_t> other_side_under(const Pointer& pointer) const {
    std::optional<std::size_t> found;
    if (spline() != nullptr) {
      const ArcPlace place = nearest_arc(*spline(), pointer.point);
      if (distance(place.point, pointer.point) < pointer.reach()) {
        found = place.side;
      }
    }
    if (view.page == Page::mesh && workspace.picture()) {
      for (std::size_t side = 0; side < 4; ++side) {
        const QPointF badge = side_badge(workspace.picture()->grid(), side, pointer.viewport, 0);
        if (QLineF(badge, pointer.pixel).length() < 2 * grab_radius) {
          found = side;
        }
      }
    }
    return found != view.side ? found : std::nullopt;
  }
};

/// Shows the indices and the quality of the cell under the pointer, or of the selected one.
class CellTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(CellTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override {
    return view.page == Page::mesh && workspace.picture() &&
           workspace.picture()->mesh() != nullptr && !workspace.picture_out_of_date();
  }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr("Point at a cell to see its quality.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& /*pointer*/) const override {
    return std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    const GridPicture& picture = *workspace.picture();
    const auto hovered = hover != nullptr
                             ? edit::pick_cell(picture.grid(), picture.tiles(), hover->point)
                             : std::nullopt;
    if (const auto cell = hovered ? hovered : view.cell) {
      const auto corners = edit::cell_corners(picture.grid(), *cell);
      const Ring ring(corners.begin(), corners.end());
      if (hovered) {
        scene.ring(ring, scene.colours.accent, 2);
      }
      const edit::Box box = edit::bounds(ring);
      const QPointF at = hovered ? hover->pixel : scene.viewport.pixel({box.high.x, box.low.y});
      const bool left = at.x() > 0.6 * scene.viewport.size.width();
      const bool above = at.y() > 0.7 * scene.viewport.size.height();
      if (hovered || scene.viewport.box().overlaps(box)) {
        scene.card(
            at + 18 * QPointF(left ? -1 : 1, above ? -1 : 1),
            (left ? Qt::AlignRight : Qt::AlignLeft) | (above ? Qt::AlignBottom : Qt::AlignTop),
            description(picture.grid(), *cell));
      }
    }
  }

  bool click(const Pointer& /*pointer*/) override {
    workspace.change_view([](View& changed) { changed.cell.reset(); });
    return true;
  }

 private:
  static QString description(const Grid& grid, CellIndex cell) {
    QString text =
        (grid.is_masked(cell.i, cell.j) ? tr("Cell (%1, %2), on an island") : tr("Cell (%1, %2)"))
            .arg(cell.i)
            .arg(cell.j);
    for (const Measure measure : shown_measures) {
      text += '\n' + Wording::name(measure) + '\t' +
              Wording::number(edit::cell_value(grid, cell, measure), 3);
    }
    return text;
  }
};

}  // namespace

std::unique_ptr<Tool> make_side_tool(Workspace& workspace) {
  return std::make_unique<SideTool>(workspace);
}

std::unique_ptr<Tool> make_cell_tool(Workspace& workspace) {
  return std::make_unique<CellTool>(workspace);
}

}  // namespace trama::ui

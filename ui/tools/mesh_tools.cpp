#include "canvas/labels.h"
#include "model/wording.h"
#include "tools/tool.h"

namespace trama::ui {
namespace {

QPointF inset_pixel(const QRectF& inset, const Grid& grid, CellIndex cell) {
  const auto part = [](std::size_t index, std::size_t nodes) {
    return (static_cast<double>(index) + 0.5) / static_cast<double>(nodes - 1);
  };
  return inset.bottomLeft() +
         QPointF(part(cell.i, grid.ni) * inset.width(), -part(cell.j, grid.nj) * inset.height());
}

/// Makes the side that is clicked the one to edit or to plot.
class SideTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(SideTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override {
    return view.page == Page::reparametrize ||
           (view.page == Page::mesh && workspace.is_one_block() && workspace.picture());
  }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return view.page == Page::mesh ? tr("Click a side to edit its law.")
                                   : tr("Click a side to select it.");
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
      workspace.change_view([&](View& changed) {
        changed.side = *side;
        changed.editing_law = true;
      });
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
      for (const Label& label : boundary_labels(workspace, pointer.viewport)) {
        if (label.side && label.pill.contains(pointer.pixel)) {
          found = label.side;
        }
      }
    }
    const bool selected = found == view.side && (view.editing_law || view.page != Page::mesh);
    return selected ? std::nullopt : found;
  }
};

/// Shows the indices and the quality of the cell under the pointer, or of the selected one.
class CellTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(CellTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return on_grid() && view.mode == Mode::edit; }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr("Point at a cell to see its values, or right-click it to change it.");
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
            description(picture, *cell));
      }
      if (const QRectF inset = inset_place(workspace, scene.viewport); !inset.isEmpty()) {
        scene.dot(scene.viewport.point(inset_pixel(inset, picture.grid(), *cell)), 3.5,
                  scene.colours.paper, scene.colours.ink);
      }
    }
  }

  bool click(const Pointer& /*pointer*/) override {
    workspace.change_view([](View& changed) {
      changed.cell.reset();
      changed.refinement.reset();
      changed.editing_law = false;
    });
    return true;
  }

  std::vector<Notice::Offer> offers(const Pointer& /*pointer*/) override {
    return {{tr("Go to the Worst Cell"), [this] { workspace.go_to_worst_cell(); }}};
  }

 private:
  [[nodiscard]] QString description(const GridPicture& picture, CellIndex cell) const {
    const Grid& grid = picture.grid();
    const bool dry = grid.is_masked(cell.i, cell.j);
    QString text = (dry ? tr("Cell (%1, %2), dry") : tr("Cell (%1, %2)")).arg(cell.i).arg(cell.j);
    if (dry) {
      return text;
    }
    if (picture.depths() != nullptr) {
      text += '\n' + tr("Depth") + '\t' +
              Wording::number((*picture.depths())[cell.j * (grid.ni - 1) + cell.i], 3) + " m";
    }
    for (const Measure measure : shown_measures) {
      const double value = edit::cell_value(grid, cell, measure);
      if (measure == Measure::area) {
        text +=
            '\n' + tr("Size") + '\t' + Wording::length(std::sqrt(std::abs(value)), outline().frame);
      } else if (view.page == Page::mesh) {
        text += '\n' + Wording::name(measure) + '\t' + Wording::number(value, 3);
      }
    }
    return text;
  }
};

/// Goes to the cell that is clicked in the picture of the array.
class InsetTool : public Tool {
 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return on_grid() && view.mode == Mode::edit; }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override { return {}; }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return inset_place(workspace, pointer.viewport).contains(pointer.pixel)
               ? std::optional(Qt::PointingHandCursor)
               : std::nullopt;
  }
  void paint(const Scene& /*scene*/, const Pointer* /*hover*/) const override {}

  bool click(const Pointer& pointer) override {
    const QRectF inset = inset_place(workspace, pointer.viewport);
    if (!inset.contains(pointer.pixel)) {
      return false;
    }
    const Grid& grid = workspace.picture()->grid();
    const auto index = [](double part, std::size_t nodes) {
      return std::min(static_cast<std::size_t>(part * static_cast<double>(nodes - 1)), nodes - 2);
    };
    const CellIndex cell{index((pointer.pixel.x() - inset.left()) / inset.width(), grid.ni),
                         index((inset.bottom() - pointer.pixel.y()) / inset.height(), grid.nj)};
    if (!grid.is_masked(cell.i, cell.j)) {
      workspace.change_view([&](View& changed) { changed.cell = cell; });
      emit workspace.selected(grid.at(cell.i, cell.j));
    }
    return true;
  }
};

}  // namespace

std::unique_ptr<Tool> make_side_tool(Workspace& workspace) {
  return std::make_unique<SideTool>(workspace);
}

std::unique_ptr<Tool> make_inset_tool(Workspace& workspace) {
  return std::make_unique<InsetTool>(workspace);
}

std::unique_ptr<Tool> make_cell_tool(Workspace& workspace) {
  return std::make_unique<CellTool>(workspace);
}

}  // namespace trama::ui

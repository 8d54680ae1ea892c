#include "model/grid_edits.h"
#include "model/wording.h"
#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Takes two clicks on the shore as the ends of an open boundary, and shows the selected one.
class StretchTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(StretchTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return view.page == Page::bed; }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return !picking() ? QString()
           : view.stretch_start
               ? tr("Click its other end. Esc cancels.")
               : tr("Click one end of the open boundary on the shore. Esc cancels.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& /*pointer*/) const override {
    return picking() ? std::optional(Qt::CrossCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    std::vector<Point> line;
    if (picking() && hover != nullptr) {
      line = view.stretch_start ? shorter_stretch(workspace, *view.stretch_start, on_shore(*hover))
                                : std::vector{on_shore(*hover)};
    } else if (view.stretch_start) {
      line = {*view.stretch_start};
    } else if (view.stretch) {
      line = stretch_line(workspace, workspace.project().marks.stretches[*view.stretch]);
    }
    if (!line.empty()) {
      scene.line(line, scene.colours.open_boundary, picking() ? 4 : 1.5);
      scene.dots(std::array{line.front(), line.back()}, 5, scene.colours.paper,
                 scene.colours.open_boundary);
    }
  }

  bool click(const Pointer& pointer) override {
    if (!picking()) {
      const auto index = stretch_under(pointer);
      workspace.change_view([&](View& changed) { changed.stretch = index; });
      return false;
    }
    const Point end = on_shore(pointer);
    if (!view.stretch_start) {
      workspace.change_view([&](View& changed) { changed.stretch_start = end; });
    } else if (distance(*view.stretch_start, end) > pointer.reach() / 2) {
      GridEdits(workspace).add_stretch(*view.stretch_start, end, pointer.viewport.span(1));
    }
    return true;
  }

  std::vector<Notice::Offer> offers(const Pointer& pointer) override {
    if (const auto index = stretch_under(pointer)) {
      return {{tr("Remove This Open Boundary"),
               [this, k = *index] { GridEdits(workspace).remove_stretch(k); }}};
    }
    return {{tr("Start an Open Boundary Here"), [this, start = on_shore(pointer)] {
               workspace.change_view([&](View& changed) {
                 changed.mode = Mode::stretch;
                 changed.stretch_start = start;
               });
             }}};
  }

 private:
  [[nodiscard]] bool picking() const { return view.mode == Mode::stretch; }
  [[nodiscard]] Point on_shore(const Pointer& pointer) const {
    const Ring& shore = outline().shore;
    return point_at(
        shore, edit::pick_place(shore, pointer.point, pointer.unsnapped ? 0 : pointer.reach()));
  }
  [[nodiscard]] std::optional<std::size_t> stretch_under(const Pointer& pointer) const {
    const std::vector<ShoreStretch>& all = workspace.project().marks.stretches;
    for (std::size_t k = 0; k < all.size(); ++k) {
      if (edit::distance_to_path(stretch_line(workspace, all[k]), pointer.point) <
          pointer.reach()) {
        return k;
      }
    }
    return std::nullopt;
  }
};

/// Makes the cell that is clicked dry if it is wet, and wet if it is dry.
class WetTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(WetTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override {
    return on_grid() && !goes_round_a_body(workspace.layout());
  }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return flipping()
               ? tr("Click a wet cell to make it dry, or a dry one to make it wet. Esc ends.")
               : QString();
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const override {
    return flipping() && cell_under(pointer) ? std::optional(Qt::PointingHandCursor) : std::nullopt;
  }

  void paint(const Scene& scene, const Pointer* hover) const override {
    if (view.page != Page::bed) {
      return;
    }
    const GridPicture& picture = *workspace.picture();
    const auto outline_cell = [&](CellIndex cell, const QColor& colour, double width) {
      const auto corners = edit::cell_corners(picture.grid(), cell);
      scene.ring({corners.begin(), corners.end()}, colour, width);
    };
    if (flipping() && picture.is_lattice()) {
      constexpr double least_cell = 5;  // In pixels. A smaller one cannot be aimed at.
      const edit::Box shown = scene.viewport.box();
      for (const CellIndex cell : picture.dry_neighbours()) {
        const edit::Box box = edit::bounds(edit::cell_corners(picture.grid(), cell));
        if (box.overlaps(shown) && box.diagonal() > scene.viewport.span(least_cell)) {
          outline_cell(cell, faded(scene.colours.faint, 0.5), 1);
        }
      }
    }
    const MarkOptions& marks = workspace.project().marks;
    for (const Point mark : marks.wet) {
      scene.dot(in_plane(mark, outline().frame), 2.5, scene.colours.paper, scene.colours.accent);
    }
    for (const Point mark : marks.dry) {
      scene.dot(in_plane(mark, outline().frame), 2.5, scene.colours.paper, scene.colours.underlay);
    }
    if (const auto cell = flipping() && hover != nullptr ? cell_under(*hover) : std::nullopt) {
      outline_cell(*cell, scene.colours.accent, 2);
    }
  }

  bool click(const Pointer& pointer) override {
    if (const auto cell = flipping() ? cell_under(pointer) : std::nullopt) {
      GridEdits(workspace).flip_cell(*cell);
    }
    return flipping();
  }

  std::vector<Notice::Offer> offers(const Pointer& pointer) override {
    const auto cell = cell_under(pointer);
    if (!cell || workspace.picture()->kind() != GridPicture::Kind::optimized) {
      return {};
    }
    return {{workspace.picture()->grid().is_masked(cell->i, cell->j) ? tr("Make This Cell Wet")
                                                                     : tr("Make This Cell Dry"),
             [this, flipped = *cell, picture = workspace.picture()] {
               if (picture == workspace.picture()) {  // Another may have come meanwhile.
                 GridEdits(workspace).flip_cell(flipped);
                 workspace.make_grid(Stage::optimized);
               }
             }}};
  }

 private:
  [[nodiscard]] bool flipping() const { return view.mode == Mode::wet_or_dry; }
  [[nodiscard]] std::optional<CellIndex> cell_under(const Pointer& pointer) const {
    const GridPicture& picture = *workspace.picture();
    if (const auto cell = edit::pick_cell(picture.grid(), picture.tiles(), pointer.point)) {
      return cell;
    }
    for (const CellIndex cell : picture.dry_neighbours()) {
      if (edit::cell_holds(picture.grid(), cell, pointer.point)) {
        return cell;
      }
    }
    return std::nullopt;
  }
};

}  // namespace

std::unique_ptr<Tool> make_stretch_tool(Workspace& workspace) {
  return std::make_unique<StretchTool>(workspace);
}

std::unique_ptr<Tool> make_wet_tool(Workspace& workspace) {
  return std::make_unique<WetTool>(workspace);
}

}  // namespace trama::ui

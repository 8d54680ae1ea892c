#pragma once

#include <QCoreApplication>
#include <memory>

#include "canvas/scene.h"
#include "model/edits.h"

namespace trama::ui {

/// How near, in pixels, the pointer must come to a thing to take it.
inline constexpr double grab_radius = 8;

struct Pointer {
  const Viewport& viewport;
  QPointF pixel{};
  Point point{};
  bool unsnapped = false;  ///< Shift is held.
  bool adding = false;     ///< Ctrl is held.

  /// The grab radius in the plane.
  [[nodiscard]] double reach() const { return viewport.span(grab_radius); }
};

/// One thing that the mouse can do on the canvas. The active tools are asked in turn, and a
/// function that returns true has taken the event.
class Tool {
 public:
  explicit Tool(Workspace& edited) : workspace(edited), view(edited.view()), edits(edited) {}
  virtual ~Tool() = default;

  [[nodiscard]] virtual bool active() const = 0;
  [[nodiscard]] virtual QString hint(const Viewport& viewport) const = 0;
  /// The cursor, if the tool has something under the pointer.
  [[nodiscard]] virtual std::optional<Qt::CursorShape> cursor(const Pointer& pointer) const = 0;
  /// Paints handles, and what `hover` would take unless it is null.
  virtual void paint(const Scene& scene, const Pointer* hover) const = 0;

  /// A press. If it is taken the drag follows, as one step of the history.
  virtual bool grab(const Pointer& /*pointer*/) { return false; }
  virtual void drag(const Pointer& /*pointer*/) {}
  /// The button is released on what was taken, after a drag or without one.
  virtual void release(const Pointer& /*pointer*/, bool /*dragged*/) {}
  /// The press is over, whether or not its release came.
  virtual void let_go() {}
  virtual bool click(const Pointer& /*pointer*/) { return false; }
  virtual bool double_click(const Pointer& /*pointer*/) { return false; }
  virtual bool key(int /*key*/, const Viewport& /*viewport*/) { return false; }

  /// The tool's part of the context menu.
  [[nodiscard]] virtual std::vector<Notice::Offer> offers(const Pointer& /*pointer*/) { return {}; }

 protected:
  [[nodiscard]] const Outline& outline() const { return workspace.project().outline; }
  [[nodiscard]] bool on_contour_page(Mode mode) const {
    return view.page == Page::contour && view.mode == mode;
  }
  /// Whether the canvas shows a finished grid that is up to date.
  [[nodiscard]] bool on_grid() const {
    return view.shows_grid() && workspace.picture() && workspace.picture()->mesh() != nullptr &&
           !workspace.picture_out_of_date();
  }
  /// The pointer's point, snapped if the user wants that.
  [[nodiscard]] Point snapped(const Pointer& pointer, std::vector<Point> guides,
                              std::optional<edit::VertexId> moving = {}) const;

  Workspace& workspace;
  const View& view;
  Edits edits;
};

/// Every tool, in the order in which they are asked.
[[nodiscard]] std::vector<std::unique_ptr<Tool>> make_tools(Workspace& workspace);

[[nodiscard]] std::unique_ptr<Tool> make_box_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_water_picker(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_refine_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_stretch_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_wet_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_inset_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_draw_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_corner_picker(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_corner_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_vertex_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_tangent_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_arc_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_side_tool(Workspace& workspace);
[[nodiscard]] std::unique_ptr<Tool> make_cell_tool(Workspace& workspace);

/// One pixel the way that an arrow key points, or nothing for another key.
[[nodiscard]] QPointF arrow_direction(int key);

}  // namespace trama::ui

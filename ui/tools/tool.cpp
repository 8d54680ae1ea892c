#include "tools/tool.h"

#include "layers/layer.h"

namespace trama::ui {

Point Tool::snapped(const Pointer& pointer, std::vector<Point> guides,
                    std::optional<edit::VertexId> moving) const {
  constexpr double snap_radius = 6;  // In pixels.
  if (!view.snap || pointer.unsnapped) {
    return pointer.point;
  }
  return edit::snap(outline(), pointer.point,
                    {pointer.viewport.span(snap_radius), pointer.viewport.round_span(graticule_gap),
                     moving, std::move(guides)});
}

std::vector<std::unique_ptr<Tool>> make_tools(Workspace& workspace) {
  std::vector<std::unique_ptr<Tool>> tools;
  for (const auto make :
       {make_draw_tool, make_box_tool, make_water_picker, make_corner_picker, make_corner_tool,
        make_vertex_tool, make_tangent_tool, make_arc_tool, make_inset_tool, make_refine_tool,
        make_stretch_tool, make_wet_tool, make_side_tool, make_cell_tool}) {
    tools.push_back(make(workspace));
  }
  return tools;
}

QPointF arrow_direction(int key) {
  const auto axis = [&](Qt::Key less, Qt::Key more) {
    return key == less ? -1.0 : key == more ? 1.0 : 0.0;
  };
  return {axis(Qt::Key_Left, Qt::Key_Right), axis(Qt::Key_Up, Qt::Key_Down)};
}

}  // namespace trama::ui

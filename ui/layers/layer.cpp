#include "layers/layer.h"

#include "project/bodies.h"

namespace trama::ui {

bool Layer::only_outline() const {
  const auto& failure = workspace.runner().failure();
  return !document.last_contour() || goes_round_the_outline(workspace.project()) ||
         (view.mode == Mode::draw && view.drawn_ring == 0) ||
         (failure && failure->stage == Stage::contour);
}

const Spline* Layer::shown_spline() const {
  return view.page == Page::contour || only_outline() ||
                 workspace.runner().out_of_date(Stage::spline)
             ? nullptr
             : document.last_spline().get();
}

const GridPicture* Layer::shown_grid() const {
  return view.shows_grid() && !workspace.picture_out_of_date() ? workspace.picture().get()
                                                               : nullptr;
}

std::vector<std::unique_ptr<Layer>> make_layers(const Workspace& workspace) {
  std::vector<std::unique_ptr<Layer>> layers;
  for (const auto make :
       {make_underlay_layer, make_ground_layer, make_grid_layer, make_underlay_lines_layer,
        make_analysis_layer, make_shore_layer, make_rim_layer, make_node_layer, make_mark_layer,
        make_inset_layer, make_legend_layer}) {
    layers.push_back(make(workspace));
  }
  return layers;
}

QColor method_colour(Smoothing method) {
  return method == Smoothing::none ? theme().faint
                                   : theme().sides[static_cast<std::size_t>(method)];
}

}  // namespace trama::ui

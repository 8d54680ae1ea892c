#pragma once

#include <optional>

#include "edit/law_handle.h"
#include "edit/picking.h"
#include "trama/curve_analysis.h"

namespace trama::ui {

/// The four panels. Each has the number of the stage that it makes.
enum class Page { contour, spline, reparametrize, mesh };

[[nodiscard]] constexpr Stage stage_of(Page page) { return static_cast<Stage>(page); }
[[nodiscard]] constexpr Page page_of(Stage stage) {
  return stage == Stage::optimized ? Page::mesh : static_cast<Page>(stage);
}

/// What a click on the canvas does in the Contour panel.
enum class Mode { edit, draw, pick_corners };

/// What is shown and what is selected. None of it changes the grid, so none of it is undone.
struct View {
  Page page = Page::contour;
  std::size_t side = 0;

  Mode mode = Mode::edit;
  std::size_t drawn_ring = 0;
  std::vector<double> picked_corners{};
  std::optional<edit::VertexId> vertex{};
  bool snap = true;

  std::optional<ArcPlace> arc{};
  bool outline = true;
  bool control_polygon = false;
  bool comb = false;
  bool compare = false;
  bool rest_of_conic = false;

  bool nodes_before = true;
  bool nodes_after = true;
  std::size_t sample_nodes = 21;

  bool tfi = false;  ///< Show the TFI grid even if there is an optimised one.
  bool same_opposite = false;
  bool colours = true;
  Measure measure = Measure::scaled_jacobian;
  std::optional<edit::Range> highlight{};  ///< Of the measure's values.
  std::optional<CellIndex> cell{};
};

}  // namespace trama::ui

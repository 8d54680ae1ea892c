#pragma once

#include <optional>

#include "edit/law_handle.h"
#include "edit/picking.h"
#include "trama/curve_analysis.h"

namespace trama::ui {

/// The five panels. Each has the number of the stage that it shows first.
enum class Page { contour, spline, reparametrize, mesh, bed };

inline constexpr std::array all_pages{Page::contour, Page::spline, Page::reparametrize, Page::mesh,
                                      Page::bed};

[[nodiscard]] constexpr Stage stage_of(Page page) { return static_cast<Stage>(page); }
[[nodiscard]] constexpr Page page_of(Stage stage) {
  return stage == Stage::optimized ? Page::mesh : static_cast<Page>(stage);
}

/// What the mouse does on the canvas. All but the first belong to one panel.
enum class Mode { edit, draw, pick_corners, box, pick_water, refine, stretch, wet_or_dry };

[[nodiscard]] constexpr Page page_of(Mode mode) {
  return mode < Mode::refine ? Page::contour : mode == Mode::refine ? Page::mesh : Page::bed;
}

/// What is shown and what is selected. None of it changes the grid, so none of it is undone.
struct View {
  Page page = Page::contour;
  std::size_t side = 0;

  Mode mode = Mode::edit;
  std::size_t drawn_ring = 0;
  std::vector<double> picked_corners{};
  std::optional<edit::VertexId> vertex{};
  /// All the selected vertices in rising order, if there are more than `vertex`.
  std::vector<edit::VertexId> group{};
  bool snap = true;
  bool land = false;  ///< The next box takes the polygons for land.
  double underlay_opacity = 0.8;

  std::optional<ArcPlace> arc{};
  bool outline = true;
  bool control_polygon = false;
  bool comb = false;
  bool compare = false;
  bool rest_of_conic = false;

  bool nodes_before = true;
  bool nodes_after = true;
  std::size_t sample_nodes = 21;

  bool tfi = false;          ///< Show the TFI grid even if there is an optimised one.
  bool editing_law = false;  ///< That of `side`, which is marked meanwhile.
  bool same_opposite = false;
  bool colours = true;
  Measure measure = Measure::scaled_jacobian;
  std::optional<edit::Range> highlight{};  ///< Of the measure's values.
  std::optional<CellIndex> cell{};
  std::optional<std::size_t> refinement{};
  bool rim_corners = false;
  bool blocks = false;
  bool inset = true;

  std::optional<Point> stretch_start{};
  std::optional<std::size_t> stretch{};

  [[nodiscard]] bool shows_grid() const { return page >= Page::mesh; }
  [[nodiscard]] bool marks_side(std::size_t which) const { return editing_law && side == which; }
  [[nodiscard]] std::vector<edit::VertexId> selection() const {
    return group.empty() && vertex ? std::vector{*vertex} : group;
  }
};

}  // namespace trama::ui

#pragma once

#include <QCoreApplication>
#include <memory>

#include "canvas/scene.h"

namespace trama::ui {

/// One part of the canvas's picture. It decides from the workspace whether it has anything to show.
class Layer {
 public:
  explicit Layer(const Workspace& shown)
      : workspace(shown), view(shown.view()), document(shown.document()) {}
  virtual ~Layer() = default;

  virtual void paint(const Scene& scene) = 0;

 protected:
  /// Whether the outline is all there is to show: it is being drawn, or makes no contour.
  [[nodiscard]] bool only_outline() const;
  /// The curve to show, or null where the contour stands in for it.
  [[nodiscard]] const Spline* shown_spline() const;

  /// The grid, where the panel is about it and it is up to date. Otherwise null.
  [[nodiscard]] const GridPicture* shown_grid() const;

  const Workspace& workspace;
  const View& view;
  const Document& document;
};

/// Every layer, from the bottom up.
[[nodiscard]] std::vector<std::unique_ptr<Layer>> make_layers(const Workspace& workspace);

[[nodiscard]] std::unique_ptr<Layer> make_underlay_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_underlay_lines_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_rim_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_inset_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_ground_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_grid_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_analysis_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_shore_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_node_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_mark_layer(const Workspace& workspace);
[[nodiscard]] std::unique_ptr<Layer> make_legend_layer(const Workspace& workspace);

/// Pixels between the graticule's lines, at least. Vertices snap to those lines.
inline constexpr double graticule_gap = 36;

/// The colour of a method's curve where the methods are compared.
[[nodiscard]] QColor method_colour(Smoothing method);

}  // namespace trama::ui

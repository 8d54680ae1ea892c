#pragma once

#include <QColor>
#include <QIcon>
#include <array>

namespace trama::ui {

enum class Appearance { system, light, dark };

/// The colours that a palette has no role for.
struct Theme {
  bool dark = false;
  QColor paper, graticule, ink, faint, water, land, grid_line;
  QColor accent, success, warning, error;
  /// From Okabe and Ito's set, which colour-blind eyes tell apart.
  std::array<QColor, 4> sides;
  QColor edited_side, folded, small_cell, highlight;
  QColor open_boundary, underlay;
};

/// The theme that goes with the application's palette.
[[nodiscard]] const Theme& theme();

/// Sets the application's style and palette. Widgets made before it keep their icons' colours.
void apply_appearance(Appearance appearance);

/// The colour of a cell, from 0 for the best to 1 for the worst.
[[nodiscard]] QColor quality_colour(double badness);

/// The colour of water, from 0 for the shallowest to 1 for the deepest.
[[nodiscard]] QColor depth_colour(double depth);

[[nodiscard]] QColor blend(const QColor& from, const QColor& to, double part);
[[nodiscard]] QColor faded(QColor colour, double opacity);

/// One of resources/icons, drawn in `colour`, or in the colour of text.
[[nodiscard]] QIcon icon(const QString& name, const QColor& colour = {});
/// The same at one size, which need not be square.
[[nodiscard]] QPixmap drawing(const QString& name, const QColor& colour, QSize size);

}  // namespace trama::ui

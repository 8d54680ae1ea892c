#pragma once

#include "canvas/scene.h"

namespace trama::ui {

/// The name of a side or of a boundary, placed where it is whole and hides least.
struct Label {
  QString text{};
  QColor colour{};
  QRectF pill{};
  std::optional<std::size_t> side{};
};

/// Those of the grid on show whose lines are in view.
[[nodiscard]] std::vector<Label> boundary_labels(const Workspace& workspace,
                                                 const Viewport& viewport);

/// Where a lattice's (i, j) array is drawn: in the corner that the region leaves freest. Empty if
/// there is none to show.
[[nodiscard]] QRectF inset_place(const Workspace& workspace, const Viewport& viewport);

}  // namespace trama::ui

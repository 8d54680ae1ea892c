#include "panels/panel.h"

namespace trama::ui {

void Form::add_verdict() {
  QLabel* headline = text("verdict", [this] {
    const auto& picture = workspace.picture();
    if (!picture || workspace.picture_out_of_date()) {
      const bool coming = workspace.runner().expects(Stage::tfi);
      return coloured(coming    ? tr("Working…")
                      : picture ? tr("Out of date")
                                : tr("No grid yet"),
                      theme().faint);
    }
    const Mesh* mesh = picture->mesh();
    if (mesh == nullptr) {
      return coloured(tr("Working…"), theme().faint);
    }
    if (mesh->verdict == Verdict::invalid) {
      return coloured(mesh->quality.non_convex_cells > 0 ? tr("The grid is not convex")
                                                         : tr("The grid overlaps itself"),
                      theme().error);
    }
    return mesh->verdict == Verdict::good
               ? coloured(tr("A good grid"), theme().success)
               : coloured(tr("Convex, but a poor grid"), theme().warning);
  });
  QFont large = headline->font();
  large.setBold(true);
  large.setPointSizeF(1.2 * large.pointSizeF());
  headline->setFont(large);
  headline->setContentsMargins(0, 7, 0, 0);
  add_row(headline);
}

}  // namespace trama::ui

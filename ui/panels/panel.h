#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "model/edits.h"
#include "model/wording.h"
#include "panels/form.h"
#include "widgets/number_field.h"
#include "widgets/plot.h"
#include "widgets/theme.h"

namespace trama::ui {

/// One step of the pipeline: what the user sets, left of the canvas, and what comes of it, right.
/// Whoever shows the two forms owns them.
struct Panel {
  QString title{};
  QString help{};
  Form* controls = nullptr;
  Form* details = nullptr;
};

[[nodiscard]] Panel make_contour_panel(Workspace& workspace);
[[nodiscard]] Panel make_spline_panel(Workspace& workspace);
[[nodiscard]] Panel make_reparametrize_panel(Workspace& workspace);
[[nodiscard]] Panel make_mesh_panel(Workspace& workspace);
[[nodiscard]] Panel make_bed_panel(Workspace& workspace);

[[nodiscard]] Form* make_bed_details(Workspace& workspace);
[[nodiscard]] Form* make_contour_details(Workspace& workspace);
[[nodiscard]] Form* make_spline_details(Workspace& workspace);
[[nodiscard]] Form* make_quality_details(Workspace& workspace);

/// The limits of a field that takes any coordinate or length.
inline constexpr double vast = 1e300;

/// The last part of a path, as rich text that is short enough for a panel.
[[nodiscard]] inline QString file_name(const std::string& path) {
  constexpr int widest = 230;  // In pixels.
  return QFontMetrics(QFont())
      .elidedText(QFileInfo(QFile::decodeName(path.c_str())).fileName(), Qt::ElideMiddle, widest)
      .toHtmlEscaped();
}

/// `text` as rich text in `colour`.
[[nodiscard]] inline QString coloured(const QString& text, const QColor& colour) {
  return QString("<span style='color: %1'>%2</span>").arg(colour.name(), text);
}

}  // namespace trama::ui

#pragma once

#include <QCoreApplication>
#include <optional>

#include "trama/io.h"

class QWidget;

namespace trama::ui {

struct Destination {
  QString path{};
  std::string format{};  ///< Empty where the extension is to decide.
};

/// The window's modal dialogs. Each gives nothing if it is cancelled.
class Dialogs {
  Q_DECLARE_TR_FUNCTIONS(Dialogs)

 public:
  explicit Dialogs(QWidget* parent) : parent_(parent) {}

  [[nodiscard]] std::optional<QString> file_to_open() const;
  /// A raster or a table of heights; for an underlay also a picture or an outline.
  [[nodiscard]] std::optional<QString> map_to_open(const QString& title, bool underlay) const;
  /// A typed extension picks among `choices`; a name without one gets the selected filter's, which
  /// at first is `extension`, if any.
  [[nodiscard]] std::optional<Destination> destination(const QString& title,
                                                       const std::vector<Format>& choices,
                                                       const QString& stem,
                                                       std::string_view extension = {}) const;
  /// Without a file there is only the coordinate system to settle.
  [[nodiscard]] std::optional<ReadOptions> read_options(ReadOptions options, bool has_file) const;
  [[nodiscard]] std::optional<CurveExportOptions> curve_options(CurveExportOptions options) const;
  [[nodiscard]] std::optional<std::string> output_crs(const std::string& current) const;
  void about() const;

 private:
  QWidget* parent_;
};

}  // namespace trama::ui

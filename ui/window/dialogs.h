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
  /// A typed extension picks among `choices`; a name without one gets the selected filter's.
  [[nodiscard]] std::optional<Destination> destination(const QString& title,
                                                       const std::vector<Format>& choices,
                                                       const QString& stem) const;
  [[nodiscard]] std::optional<ReadOptions> read_options(ReadOptions options) const;
  [[nodiscard]] std::optional<CurveExportOptions> curve_options(CurveExportOptions options) const;
  [[nodiscard]] std::optional<std::string> output_crs(const std::string& current) const;
  void about() const;

 private:
  QWidget* parent_;
};

}  // namespace trama::ui

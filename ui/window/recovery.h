#pragma once

#include <QLockFile>

#include "model/workspace.h"

namespace trama::ui {

/// Keeps a copy of unsaved work on disk, and finds the copies that a killed Trama left.
///
/// A copy is `ID.trama` with the path of its document in `ID.source`. Its window holds `ID.lock`,
/// which goes stale when the process dies.
class Recovery : public QObject {
  Q_OBJECT

 public:
  explicit Recovery(Workspace& workspace);
  ~Recovery() override;

  /// The latest copy that no living window holds, without its extension; empty if there is none.
  [[nodiscard]] QString orphan() const;
  /// The document that `copy` is a copy of.
  [[nodiscard]] static QString source_of(const QString& copy);
  /// Makes `copy` this window's unsaved work. False, with a notice, if it cannot be read.
  bool restore(const QString& copy);
  static void discard(const QString& copy);

 private:
  void follow_document();
  void write();

  Workspace& workspace_;
  QString copy_;
  QLockFile lock_;
  bool warned_ = false;
  QTimer delay_;
  Job job_;
};

}  // namespace trama::ui

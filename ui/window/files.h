#pragma once

#include <QTemporaryDir>

#include "window/dialogs.h"
#include "window/recovery.h"

namespace trama::ui {

/// Opens and saves the document, and sees to it that no work is lost on the way.
class Files : public QObject {
  Q_OBJECT

 public:
  Files(Workspace& workspace, QWidget* window);

  /// Opens `path`, or else unsaved work of a killed Trama, or else an example.
  void start(const QString& path);

  // These first ask about unsaved work.
  void new_drawing();
  void choose_and_open();
  void open(const QString& path, const ReadOptions& options = {});
  void open_example(const QString& name);

  // These are edits, which can be undone. In file_edits.cpp.
  void ask_reading_options();
  void read_again(const QString& name, const ReadOptions& options);
  void choose_underlay();
  void choose_bed();
  void load_bed(const QString& path);

  /// These two are false if nothing was saved.
  bool save();
  bool save_as();
  /// Asks whether to save, if there is anything to. False if the user wants to stay.
  [[nodiscard]] bool may_leave();

  /// The file names of the built-in examples.
  [[nodiscard]] static QStringList examples();
  [[nodiscard]] static QString example_title(const QString& name);
  /// The document's file name, and that without its extension.
  [[nodiscard]] QString name() const;
  [[nodiscard]] QString stem() const;
  [[nodiscard]] Job& job() { return job_; }

 private:
  void read(const QString& path, const ReadOptions& options, bool example = false);
  [[nodiscard]] static Reading reading_of(const QString& path, const ReadOptions& options,
                                          const OpenedFile& file);
  void report_unread(const QString& path, const ReadOptions& options, const Message& error);
  [[nodiscard]] QString unpack_example(const QString& name);
  void offer_recovery(const QString& copy);
  bool write(const QString& path);

  Workspace& workspace_;
  Document& document_;
  QWidget* window_;
  Recovery recovery_;
  QString example_folder_;
  std::optional<QTemporaryDir> spare_folder_;
  Job job_;
};

}  // namespace trama::ui

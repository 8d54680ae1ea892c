#include "window/files.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QStandardPaths>

#include "io/formats.h"
#include "model/wording.h"
#include "window/preferences.h"

namespace trama::ui {
namespace {

constexpr const char* first_example = "lake_nicaragua.xyz";

bool is_project_file(const QString& path) { return path.endsWith(".trama", Qt::CaseInsensitive); }

}  // namespace

Files::Files(Workspace& workspace, QWidget* window)
    : workspace_(workspace),
      document_(workspace.document()),
      window_(window),
      recovery_(workspace) {
  connect(&workspace, &Workspace::reading_changed, this, &Files::read_again);
  connect(&workspace.backdrop(), &Backdrop::failed, this, [this](const Message& cause) {
    if (!workspace_.project().underlay.empty()) {
      emit workspace_.noticed(
          {Notice::Kind::warning,
           tr("The underlay cannot be shown. %1").arg(Wording::sentence(cause))});
    }
  });
}

void Files::start(const QString& path) {
  // The example stays if the file cannot be read, so the canvas is never empty.
  read(unpack_example(first_example), {}, true);
  job_.finish();
  const QString copy = recovery_.orphan();
  if (!copy.isEmpty() && path.isEmpty() && recovery_.restore(copy)) {
    emit workspace_.noticed(
        {Notice::Kind::information,
         tr("Trama was stopped before this work was saved, and has recovered it.")});
  } else if (!path.isEmpty()) {
    read(path, {});
    job_.finish();
    if (!copy.isEmpty() && document_.source().path == QFileInfo(path).absoluteFilePath()) {
      offer_recovery(copy);
    }
  }
}

void Files::offer_recovery(const QString& copy) {
  const QString source = QFileInfo(Recovery::source_of(copy)).fileName();
  emit workspace_.noticed(
      {Notice::Kind::information,
       tr("Trama was stopped with unsaved work on %1.")
           .arg(source.isEmpty() ? tr("Untitled") : source),
       {{tr("Recover"), [this, copy] { std::ignore = may_leave() && recovery_.restore(copy); }},
        {tr("Discard"), [copy] { Recovery::discard(copy); }}}});
}

void Files::new_drawing() {
  if (may_leave()) {
    job_.abandon();
    Project blank;
    edit::set_first_options(blank);
    document_.reset(Pipeline(blank), {});
  }
}

void Files::choose_and_open() {
  if (const auto path = Dialogs(window_).file_to_open()) {
    open(*path);
  }
}

void Files::open(const QString& path, const ReadOptions& options) {
  if (may_leave()) {
    read(path, options);
  }
}

void Files::open_example(const QString& name) {
  if (may_leave()) {
    read(unpack_example(name), {}, true);
  }
}

Reading Files::reading_of(const QString& path, const ReadOptions& options, const OpenedFile& file) {
  if (find_format(Use::read_project, native_path(path)) != nullptr) {
    return {.warnings = file.warnings};
  }
  return {path, options, file.pipeline.project(), file.features, file.feature, file.warnings};
}

void Files::read(const QString& path, const ReadOptions& options, bool example) {
  const QString whole_path = QFileInfo(path).absoluteFilePath();
  const auto file = std::make_shared<OpenedFile>();
  job_.start(
      tr("Reading %1").arg(QFileInfo(path).fileName()),
      [file, options, native = native_path(whole_path)](const Progress& progress,
                                                        const Job::Post&) {
        *file = open_file(native, options);
        progress.check();
      },
      [=, this, before = workspace_.project()](const Outcome& outcome) {
        if (outcome.error) {
          report_unread(whole_path, options, *outcome.error);
        } else if (outcome.succeeded() && workspace_.project() != before) {
          emit workspace_.noticed(
              {Notice::Kind::information,
               tr("You went on working, so %1 was not opened.").arg(QFileInfo(path).fileName()),
               {{tr("Open It"), [=, this] { open(whole_path, options); }}}});
        } else if (outcome.succeeded()) {
          const Reading reading = reading_of(whole_path, options, *file);
          Project project = file->pipeline.project();
          if (!reading.path.isEmpty() && !project.imported_grid) {
            edit::set_first_options(project);
            file->pipeline.set_project(project);
          }
          document_.reset(file->pipeline, {whole_path, project}, reading);
          if (!example) {
            preferences::add_recent_file(whole_path);
          }
        }
      });
}

void Files::report_unread(const QString& path, const ReadOptions& options, const Message& error) {
  Notice notice{Notice::Kind::error, Wording::sentence(error)};
  if (QFileInfo(path).isFile() && !is_project_file(path)) {
    notice.offers.push_back({tr("Reading Options…"), [=, this] {
                               if (const auto settled =
                                       Dialogs(window_).read_options(options, true)) {
                                 open(path, *settled);
                               }
                             }});
  }
  emit workspace_.noticed(notice);
}

QStringList Files::examples() { return QDir(":/examples").entryList(QDir::Files, QDir::Name); }

QString Files::example_title(const QString& name) {
  const QHash<QString, QString> titles{
      {"channel", tr("Channel")},
      {"aegean_coastline", tr("Aegean Sea: Its Coastline, to Cut with a Box")},
      {"aegean_sea", tr("Aegean Sea, with Its Bed")},
      {"havana_bay", tr("Havana Bay")},
      {"puget_sound", tr("Puget Sound")},
      {"lake_chapala", tr("Lake Chapala")},
      {"lake_nicaragua", tr("Lake Nicaragua")},
      {"lake_titicaca", tr("Lake Titicaca")},
      {"naca_0012_c_grid", tr("C-Grid of a NACA 0012 Airfoil")},
      {"strait_of_gibraltar", tr("Strait of Gibraltar")},
      {"swan", tr("Swan")}};
  return titles.value(QFileInfo(name).baseName(), name);
}

// The library reads only real files, and a command that is copied needs one that lasts.
QString Files::unpack_example(const QString& name) {
  example_folder_ = QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/examples";
  if (!QDir().mkpath(example_folder_) || !QFileInfo(example_folder_).isWritable()) {
    example_folder_ = spare_folder_ ? spare_folder_->path() : spare_folder_.emplace().path();
  }
  QString path = example_folder_ + "/" + name;
  QFile::remove(path);
  QFile::copy(":/examples/" + name, path);
  return path;
}

QString Files::name() const {
  const QString& path = document_.source().path;
  return path.isEmpty() ? tr("Untitled") : QFileInfo(path).fileName();
}

QString Files::stem() const { return QFileInfo(name()).completeBaseName(); }

bool Files::save() {
  const QFileInfo file(document_.source().path);
  const bool example = file.path() == example_folder_;
  return is_project_file(file.filePath()) && file.isWritable() && !example ? write(file.filePath())
                                                                           : save_as();
}

bool Files::save_as() {
  std::vector<Format> projects = formats(Use::write_project);
  std::erase_if(projects, [](const Format& format) { return format.name != "trama"; });
  const auto chosen = Dialogs(window_).destination(tr("Save Project"), projects, stem());
  if (chosen && !is_project_file(chosen->path)) {
    emit workspace_.noticed(
        {Notice::Kind::error,
         tr("Nothing was saved: a project's name ends in .trama. Export writes other formats.")});
    return false;
  }
  return chosen && write(chosen->path);
}

bool Files::write(const QString& path) {
  QApplication::setOverrideCursor(Qt::WaitCursor);
  const Outcome outcome = attempt([&] { save_project(document_.pipeline(), native_path(path)); });
  QApplication::restoreOverrideCursor();
  if (outcome.error) {
    emit workspace_.noticed({Notice::Kind::error, Wording::sentence(*outcome.error)});
    return false;
  }
  document_.mark_saved(path);
  preferences::add_recent_file(path);
  emit workspace_.noticed({Notice::Kind::success, tr("Saved %1.").arg(name())});
  return true;
}

bool Files::may_leave() {
  if (!document_.modified()) {
    return true;
  }
  QMessageBox question(QMessageBox::Warning, "Trama", tr("Save your work on %1?").arg(name()),
                       QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
  question.setTextFormat(Qt::PlainText);
  if (!is_project_file(name())) {
    question.setInformativeText(tr("It is saved as a .trama project, with every option."));
  }
  question.setDefaultButton(QMessageBox::Save);
  const int answer = question.exec();
  return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

}  // namespace trama::ui

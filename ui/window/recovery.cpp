#include "window/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "model/wording.h"

namespace trama::ui {
namespace {

// The most work that a kill can take. Sooner would write during every drag.
constexpr std::chrono::seconds copy_delay{1};

QString recovery_folder() {
  return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

}  // namespace

Recovery::Recovery(Workspace& workspace)
    : workspace_(workspace),
      copy_(recovery_folder() + "/" + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(copy_ + ".lock") {
  delay_.setSingleShot(true);
  delay_.setInterval(copy_delay);
  connect(&delay_, &QTimer::timeout, this, &Recovery::write);
  Document& document = workspace.document();
  // Queued, since an edit is announced before the history has taken it.
  connect(&document, &Document::edited, this, &Recovery::follow_document, Qt::QueuedConnection);
  connect(&document.history(), &QUndoStack::cleanChanged, this, &Recovery::follow_document,
          Qt::QueuedConnection);
}

Recovery::~Recovery() {
  job_.finish();
  // If the work is still unsaved then the user was not asked, as at a logout.
  if (!workspace_.document().modified()) {
    discard(copy_);
  }
}

void Recovery::follow_document() {
  if (workspace_.document().modified()) {
    if (!delay_.isActive()) {
      delay_.start();
    }
  } else {
    delay_.stop();
    job_.finish();
    discard(copy_);
  }
}

void Recovery::write() {
  if (job_.busy()) {
    delay_.start();
    return;
  }
  QDir().mkpath(recovery_folder());
  QFile source(copy_ + ".source");
  if ((lock_.isLocked() || lock_.tryLock()) && source.open(QIODevice::WriteOnly)) {
    source.write(workspace_.document().source().path.toUtf8());
  }
  job_.start(
      {},
      [project = workspace_.project(), path = native_path(copy_ + ".trama")](
          const Progress&, const Job::Post&) { save_project(Pipeline(project), path); },
      [this](const Outcome& outcome) {
        if (outcome.error && !std::exchange(warned_, true)) {
          emit workspace_.noticed(
              {Notice::Kind::warning, tr("Unsaved work cannot be kept safe from a crash. %1")
                                          .arg(Wording::sentence(*outcome.error))});
        }
      });
}

QString Recovery::orphan() const {
  for (const QFileInfo& file :
       QDir(recovery_folder()).entryInfoList({"*.trama"}, QDir::Files, QDir::Time)) {
    QString copy = file.path() + "/" + file.completeBaseName();
    QLockFile lock(copy + ".lock");
    lock.setStaleLockTime(0);  // Stale only if its process is gone, however old it is.
    if (copy != copy_ && lock.tryLock()) {
      return copy;
    }
  }
  return {};
}

QString Recovery::source_of(const QString& copy) {
  QFile source(copy + ".source");
  return source.open(QIODevice::ReadOnly) ? QString::fromUtf8(source.readAll()) : QString();
}

bool Recovery::restore(const QString& copy) {
  Pipeline pipeline;
  if (const auto error =
          attempt([&] { pipeline = open_file(native_path(copy + ".trama")).pipeline; }).error) {
    emit workspace_.noticed(
        {Notice::Kind::error,
         tr("Unsaved work could not be recovered. %1").arg(Wording::sentence(*error)),
         {{tr("Discard It"), [copy] { discard(copy); }}}});
    return false;
  }
  workspace_.document().reset(pipeline, {.path = source_of(copy)});
  workspace_.document().history().resetClean();
  write();
  job_.finish();
  discard(copy);
  return true;
}

void Recovery::discard(const QString& copy) {
  QFile::remove(copy + ".trama");
  QFile::remove(copy + ".source");
}

}  // namespace trama::ui

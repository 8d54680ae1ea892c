#include "window/preferences.h"

#include <QApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace trama::ui::preferences {
namespace {

constexpr qsizetype most_recent_files = 10;

void install_translations() {
  qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
  QString code = language();
  // The first of the system's languages that Trama has.
  for (const QString& wished : QLocale::system().uiLanguages()) {
    if (code.isEmpty() && (wished.startsWith("en") || wished.startsWith("es"))) {
      code = wished.left(2);
    }
  }
  if (code != "es") {
    return;
  }
  for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_es",
                              QString(":/translations/trama_es")}) {
    auto* translator = new QTranslator(qApp);
    if (translator->load(file)) {
      QApplication::installTranslator(translator);
    }
  }
}

}  // namespace

QString language() { return QSettings().value("language").toString(); }

void set_language(const QString& code) { QSettings().setValue("language", code); }

Appearance appearance() {
  return static_cast<Appearance>(std::clamp(QSettings().value("appearance").toInt(), 0, 2));
}

void set_appearance(Appearance appearance) {
  QSettings().setValue("appearance", static_cast<int>(appearance));
}

void apply() {
  install_translations();
  apply_appearance(appearance());
}

QStringList recent_files() { return QSettings().value("recent").toStringList(); }

void add_recent_file(const QString& path) {
  QStringList files = recent_files();
  files.removeAll(path);
  files.prepend(path);
  QSettings().setValue("recent", files.mid(0, most_recent_files));
  set_folder_of(path);
}

void clear_recent_files() { QSettings().remove("recent"); }

QString folder() {
  const QString last = QSettings().value("folder").toString();
  return !last.isEmpty() && QDir(last).exists() ? last : QDir::currentPath();
}

void set_folder_of(const QString& path) {
  QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

}  // namespace trama::ui::preferences

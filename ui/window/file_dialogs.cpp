#include <QFileDialog>

#include "model/wording.h"
#include "window/dialogs.h"
#include "window/preferences.h"

namespace trama::ui {
namespace {

QString dotted(std::string_view extension) {
  return QString::fromUtf8(extension.data(), static_cast<qsizetype>(extension.size()));
}

QString name_filter(const QString& title, const std::vector<Format>& formats) {
  QStringList patterns;
  for (const Format& format : formats) {
    for (const std::string_view extension : format.extensions) {
      patterns << "*" + dotted(extension);
    }
  }
  patterns.removeDuplicates();
  return title + " (" + patterns.join(' ') + ")";
}

// One filter for all of `formats`, then one for each.
QStringList name_filters(const std::vector<Format>& formats) {
  QStringList filters{name_filter(Dialogs::tr("Any known format"), formats)};
  for (const Format& format : formats) {
    filters << name_filter(Wording::title(format), {format});
  }
  return filters;
}

}  // namespace

std::optional<QString> Dialogs::file_to_open() const {
  std::vector<Format> readable;
  for (const Use use : {Use::read_project, Use::read_outline, Use::read_grid}) {
    const std::vector<Format> more = formats(use);
    readable.insert(readable.end(), more.begin(), more.end());
  }
  QFileDialog dialog(parent_, tr("Open"), preferences::folder());
  dialog.setFileMode(QFileDialog::ExistingFile);
  dialog.setNameFilters(name_filters(readable) << tr("All files") + " (*)");
  return dialog.exec() == QDialog::Accepted ? std::optional(dialog.selectedFiles().front())
                                            : std::nullopt;
}

std::optional<QString> Dialogs::map_to_open(const QString& title, bool underlay) const {
  const Format rasters{
      .extensions = {".tif", ".tiff", ".nc", ".asc", ".grd", ".vrt", ".img", ".bil"}};
  const Format pictures{.extensions = {".png", ".jpg", ".jpeg", ".jp2"}};
  const Format tables{.extensions = {".xyz", ".csv", ".txt", ".dat"}};
  std::vector<Format> known = underlay ? formats(Use::read_outline) : std::vector{tables};
  known.insert(known.begin(), {rasters, underlay ? pictures : rasters});
  QFileDialog dialog(parent_, title, preferences::folder());
  dialog.setFileMode(QFileDialog::ExistingFile);
  dialog.setNameFilters({name_filter(tr("Any known format"), known), tr("All files") + " (*)"});
  if (dialog.exec() != QDialog::Accepted) {
    return std::nullopt;
  }
  preferences::set_folder_of(dialog.selectedFiles().front());
  return dialog.selectedFiles().front();
}

std::optional<Destination> Dialogs::destination(const QString& title,
                                                const std::vector<Format>& choices,
                                                const QString& stem,
                                                std::string_view extension) const {
  const QStringList filters = name_filters(choices).mid(choices.size() == 1 ? 1 : 0);
  QFileDialog dialog(parent_, title, preferences::folder());
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters);
  const auto selected = [&]() -> const Format& {
    return choices[static_cast<std::size_t>(
        std::max<qsizetype>(filters.indexOf(dialog.selectedNameFilter()) - 1, 0))];
  };
  const auto follow_filter = [&] {
    dialog.setDefaultSuffix(dotted(selected().extensions.front()));
  };
  QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, follow_filter);
  follow_filter();
  if (!extension.empty()) {
    dialog.setDefaultSuffix(dotted(extension));
  }
  dialog.selectFile(stem + "." + dialog.defaultSuffix());
  if (dialog.exec() != QDialog::Accepted) {
    return std::nullopt;
  }
  Destination chosen{dialog.selectedFiles().front()};
  const std::string typed = "." + QFileInfo(chosen.path).suffix().toLower().toStdString();
  if (std::count(selected().extensions.begin(), selected().extensions.end(), typed) > 0) {
    chosen.format = selected().name;
  }
  preferences::set_folder_of(chosen.path);
  return chosen;
}

}  // namespace trama::ui

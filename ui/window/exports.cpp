#include "window/exports.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>

#include "io/raster/raster_shore.h"
#include "model/grid_edits.h"
#include "model/wording.h"
#include "window/preferences.h"

namespace trama::ui {

Exports::Exports(Workspace& workspace, Files& files, QWidget* window)
    : workspace_(workspace), files_(files), window_(window) {
  connect(&workspace.document(), &Document::opened, this, [this] { last_grid_ = {}; });
}

std::string Exports::likely_extension() const {
  if (!last_grid_.path.isEmpty()) {
    return "." + QFileInfo(last_grid_.path).suffix().toStdString();
  }
  return goes_round_a_body(workspace_.layout())      ? ".su2"
         : workspace_.layout() == Layout::orthogonal ? ".grd"
                                                     : ".msh";
}

std::optional<Project> Exports::project_to_export() {
  const Project shown = workspace_.shown_project();
  const auto tfi = workspace_.document().pipeline().tfi();
  if (shown != workspace_.project() && tfi && !tfi->quality.convex()) {
    QMessageBox question(QMessageBox::Warning, "Trama",
                         tr("The grid on show is not convex, and a solver would fail on it."),
                         QMessageBox::Cancel, window_);
    QPushButton* optimize = question.addButton(tr("Optimize and Export"), QMessageBox::AcceptRole);
    const QPushButton* anyway =
        question.addButton(tr("Export As It Is"), QMessageBox::DestructiveRole);
    question.setDefaultButton(optimize);
    question.exec();
    if (question.clickedButton() != optimize) {
      return question.clickedButton() == anyway ? std::optional(shown) : std::nullopt;
    }
  } else if (shown != workspace_.project()) {
    return shown;
  }
  workspace_.make_grid(Stage::optimized);
  return workspace_.view().shows_grid() ? std::optional(workspace_.project()) : std::nullopt;
}

void Exports::export_grid() {
  auto project = project_to_export();
  const auto chosen =
      project ? Dialogs(window_).destination(tr("Export Grid"), formats(Use::write_grid),
                                             files_.stem(), likely_extension())
              : std::nullopt;
  if (project && chosen) {
    last_grid_ = *chosen;
    project->output.format = chosen->format;
    write(
        *project, Stage::optimized, chosen->path,
        [](const Pipeline& pipeline, const std::filesystem::path& path, const Progress& progress) {
          Warnings warnings = trama::export_grid(pipeline, path, progress);
          if (!pipeline.optimized()->quality.convex()) {
            warnings.insert(warnings.begin(), message("the grid is not convex"));
          }
          return warnings;
        });
  }
}

void Exports::export_curve() {
  const Dialogs dialogs(window_);
  const auto options = dialogs.curve_options(curve_options_);
  const auto chosen =
      options ? dialogs.destination(tr("Export Curve"), formats(Use::write_curve), files_.stem())
              : std::nullopt;
  if (options && chosen) {
    curve_options_ = *options;
    curve_options_.crs = workspace_.project().output.crs;
    write(workspace_.project(), Stage::arc_length, chosen->path,
          [settled = curve_options_](const Pipeline& pipeline, const std::filesystem::path& path,
                                     const Progress&) {
            write_curve(*pipeline.arc_length(), pipeline.project().outline.frame, path, settled);
            return Warnings{};
          });
  }
}

void Exports::save_stage(Stage stage) {
  std::vector<Format> own = formats(Use::write_project);
  std::erase_if(own, [&](const Format& format) {
    return format.name != (stage == Stage::spline ? "spl" : "rls");
  });
  if (const auto chosen =
          Dialogs(window_).destination(Wording::title(own.front()), own, files_.stem())) {
    write(workspace_.project(), Stage::arc_length, chosen->path,
          [](const Pipeline& pipeline, const std::filesystem::path& path, const Progress&) {
            save_project(pipeline, path);
            return Warnings{};
          });
  }
}

void Exports::write(const Project& project, Stage stage, const QString& path,
                    const Writer& writer) {
  const QString name = QFileInfo(path).fileName();
  if (QFileInfo::exists(path) &&
      QFileInfo(path) == QFileInfo(workspace_.document().source().path)) {
    emit workspace_.noticed(
        {Notice::Kind::error,
         tr("Nothing was written: %1 is the file that is open. Choose another name.").arg(name)});
    return;
  }
  job_.finish();  // An earlier export is not to be dropped.
  Pipeline pipeline = workspace_.document().pipeline();
  pipeline.set_project(project);
  const auto warnings = std::make_shared<Warnings>();
  job_.start(
      tr("Writing %1").arg(name),
      [=, native = native_path(path)](const Progress& progress, const Job::Post&) mutable {
        const double computing = pipeline.has(stage) ? 0 : 0.8;
        pipeline.run(stage, progress.part(0, computing));
        *warnings = writer(pipeline, native, progress.part(computing, 1));
      },
      [this, name, warnings, frame = project.outline.frame](const Outcome& outcome) {
        Notice notice{warnings->empty() ? Notice::Kind::success : Notice::Kind::warning,
                      tr("Wrote %1.").arg(name)};
        if (!outcome.succeeded()) {
          notice = {outcome.error ? Notice::Kind::error : Notice::Kind::information,
                    tr("%1 was not written.").arg(name)};
        }
        for (Message each : outcome.error ? Warnings{*outcome.error} : *warnings) {
          if (QFileInfo(QString::fromStdString(each.place.file)).fileName() == name) {
            each.place.file.clear();  // It has just been named.
          }
          notice.text += " " + Wording::sentence(each, frame);
          const std::vector<Notice::Offer> remedies = GridEdits(workspace_).remedies(each);
          notice.offers.insert(notice.offers.end(), remedies.begin(), remedies.end());
        }
        emit workspace_.noticed(notice);
      });
}

void Exports::choose_crs() {
  if (const auto crs = Dialogs(window_).output_crs(workspace_.project().output.crs)) {
    workspace_.document().edit(tr("Change Coordinates of Exports"),
                               [&](Project& project) { project.output.crs = *crs; });
  }
}

void Exports::copy_command() {
  const Source& source = workspace_.document().source();
  Project project = workspace_.shown_project();
  if (last_grid_.format != formats(Use::write_grid).front().name) {
    project.output.format = last_grid_.format;
  }
  const QString output = last_grid_.path.isEmpty() ? preferences::folder() + "/" + files_.stem() +
                                                         QString::fromStdString(likely_extension())
                                                   : last_grid_.path;
  // Until the work is saved as a project, the command starts from the file that was read.
  const Reading& reading = workspace_.document().reading();
  // A raster's shore would follow the bed's level on the command line, and here it has not.
  const bool moves_shore = source.path == reading.path &&
                           names_a_raster(native_path(source.path)) &&
                           project.bed.level != reading.options.level;
  const auto command =
      source.path.isEmpty() || moves_shore
          ? std::nullopt
          : command_line(project, source.path == reading.path ? reading.project : source.project,
                         native_path(source.path), reading.options, native_path(output));
  if (command) {
    QGuiApplication::clipboard()->setText(QString::fromStdString(*command));
    emit workspace_.noticed(
        {Notice::Kind::success, tr("Copied: %1").arg(QString::fromStdString(*command))});
    return;
  }
  emit workspace_.noticed(
      {Notice::Kind::information,
       tr("Options cannot describe these edits, so the command needs a saved project."),
       {{tr("Save and Copy"), [this] {
           if (files_.save()) {
             copy_command();
           }
         }}}});
}

}  // namespace trama::ui

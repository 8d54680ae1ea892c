#include <QFileInfo>

#include "edit/underlay.h"
#include "model/edits.h"
#include "model/grid_edits.h"
#include "model/wording.h"
#include "window/files.h"

namespace trama::ui {

void Files::ask_reading_options() {
  const Reading& reading = document_.reading();
  ReadOptions shown = reading.options;
  shown.crs = workspace_.project().outline.frame.crs;
  auto options = Dialogs(window_).read_options(shown, !reading.path.isEmpty());
  if (!options) {
    return;
  }
  const std::string crs = std::exchange(options->crs, shown.crs);
  if (*options != shown) {
    options->crs = crs == shown.crs ? reading.options.crs : crs;
    read_again(tr("Change Reading Options"), *options);
  } else if (crs != shown.crs) {
    Edits(workspace_).set_crs(crs);
  }
}

void Files::read_again(const QString& name, const ReadOptions& options) {
  const QString path = document_.reading().path;
  const auto file = std::make_shared<OpenedFile>();
  job_.start(
      tr("Reading %1").arg(QFileInfo(path).fileName()),
      [file, options, native = native_path(path)](const Progress& progress, const Job::Post&) {
        *file = open_file(native, options);
        progress.check();
      },
      [=, this](const Outcome& outcome) {
        if (outcome.error) {
          emit workspace_.noticed({Notice::Kind::error, Wording::sentence(*outcome.error)});
        }
        if (!outcome.succeeded() || document_.reading().path != path) {
          return;
        }
        const bool was_edited = !Edits(workspace_).as_read();
        const Project& read = file->pipeline.project();
        document_.edit(
            name,
            [&](Project& project) {
              edit::replace_outline(project, read.outline);
              project.imported_grid = read.imported_grid;
              project.imported_joints = read.imported_joints;
              if (options.level != document_.reading().options.level) {
                project.bed.level = options.level;
              }
            },
            reading_of(path, options, *file));
        if (was_edited) {
          emit workspace_.noticed(
              {Notice::Kind::information,
               tr("The file was read again. Undo brings back your edits of its outline.")});
        }
      });
}

void Files::choose_underlay() {
  const auto path = Dialogs(window_).map_to_open(tr("Underlay"), true);
  if (!path) {
    return;
  }
  // A drawing that is not begun takes the underlay's coordinates.
  const bool blank = workspace_.project().outline.shore.empty();
  const auto file = std::make_shared<edit::UnderlayFile>();
  const std::string native = native_path(*path).string();
  job_.start(
      tr("Reading %1").arg(QFileInfo(*path).fileName()),
      [=, frame = workspace_.project().outline.frame](const Progress& progress, const Job::Post&) {
        *file = edit::open_underlay(native, blank ? std::nullopt : std::optional(frame));
        progress.check();
      },
      [=, this](const Outcome& outcome) {
        if (outcome.error) {
          emit workspace_.noticed({Notice::Kind::error, Wording::sentence(*outcome.error)});
        }
        if (!outcome.succeeded()) {
          return;
        }
        const bool still_blank = blank && workspace_.project().outline.shore.empty();
        document_.edit(tr("Set Underlay"), [&](Project& project) {
          project.underlay = native;
          project.outline.frame = still_blank ? file->frame : project.outline.frame;
        });
        if (still_blank) {
          emit workspace_.pointed_at(file->box);
        } else if (!file->box.overlaps(workspace_.subject())) {
          emit workspace_.noticed(
              {Notice::Kind::warning,
               tr("The underlay lies outside the region. Check the coordinate system of each."),
               {{tr("Show the Underlay"),
                 [this, file] { emit workspace_.pointed_at(file->box); }}}});
        }
      });
}

void Files::choose_bed() {
  if (const auto path = Dialogs(window_).map_to_open(tr("Load a Bed"), false)) {
    load_bed(*path);
  }
}

void Files::load_bed(const QString& path) {
  GridEdits(workspace_)
      .set_bed(native_path(path).string(), !workspace_.project().bed.depths.empty());
  workspace_.go_to(Page::bed);
}

}  // namespace trama::ui

#pragma once

#include "window/files.h"

namespace trama::ui {

/// Writes grids, curves and stage files in the background, and gives the command for the same grid.
class Exports : public QObject {
  Q_OBJECT

 public:
  Exports(Workspace& workspace, Files& files, QWidget* window);

  /// The grid on show, brought up to date; with none on show, the optimised one.
  void export_grid();
  void export_curve();
  /// Writes the `.spl` file of `Stage::spline`, or the `.rls` file of `Stage::arc_length`.
  void save_stage(Stage stage);
  void choose_crs();
  void copy_command();

  [[nodiscard]] Job& job() { return job_; }

 private:
  using Writer =
      std::function<Warnings(const Pipeline&, const std::filesystem::path&, const Progress&)>;

  /// That of the last export, or else of the format that the layout is most often made for.
  [[nodiscard]] std::string likely_extension() const;
  [[nodiscard]] std::optional<Project> project_to_export();
  /// Runs a copy of the pipeline for `project` up to `stage`, then has `writer` write it.
  void write(const Project& project, Stage stage, const QString& path, const Writer& writer);

  Workspace& workspace_;
  Files& files_;
  QWidget* window_;
  CurveExportOptions curve_options_;
  Destination last_grid_;
  Job job_;
};

}  // namespace trama::ui

#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "trama/bed.h"
#include "trama/io.h"
#include "trama/optimize.h"

namespace trama {

struct Bed;
struct Water;

/// Everything that decides a grid: a region and every stage's options.
struct Project {
  Outline outline{};
  /// A grid from a file. It stands in for the stages up to TFI, and the outline is its boundary.
  std::shared_ptr<const Grid> imported_grid{};
  ContourOptions contour{};
  SplineOptions spline{};
  ArcLengthOptions arc_length{};
  GridOptions grid{};
  OptimizeOptions optimize{};
  ExportOptions output{};
  LayoutOptions layout{};
  AirfoilOptions airfoil{};
  MarkOptions marks{};
  BedOptions bed{};
  /// Depths that were saved with the project, and stand in for the file that `bed` names.
  std::shared_ptr<const Bed> kept_bed{};
  std::vector<Joint> imported_joints{};  ///< Of `imported_grid`.
  std::string underlay{};  ///< A file to draw under the region; no stage depends on it.

  bool operator==(const Project&) const = default;
};

/// The layout that `project` names, or else the one that its options imply.
[[nodiscard]] Layout chosen_layout(const Project& project);

/// Throws `UsageError` for a value out of range, or an option that the layout cannot honour.
void validate_options(const Project& project);

/// Only `single` has an interpolated grid. Another layout makes its whole grid at `tfi`, and
/// `optimized` adds the marks and the bed.
enum class Stage { contour, spline, arc_length, tfi, optimized };

/// A project and the stages computed from it so far. Stages never change and copies share them, so
/// a copy can run on another thread.
class Pipeline {
 public:
  explicit Pipeline(Project project = {});

  [[nodiscard]] const Project& project() const { return *project_; }
  /// Drops the stages that the change affects, and only those.
  void set_project(Project project);

  /// Computes the missing stages up to `last`. After an exception the finished ones stay.
  void run(Stage last = Stage::optimized, const Progress& progress = {},
           const StepObserver& observer = {});
  [[nodiscard]] bool has(Stage stage) const;

  /// Each stage, or null while it is out of date.
  [[nodiscard]] std::shared_ptr<const Contour> contour() const { return contour_; }
  [[nodiscard]] std::shared_ptr<const Spline> spline() const { return spline_; }
  [[nodiscard]] std::shared_ptr<const ArcLength> arc_length() const { return arc_length_; }
  [[nodiscard]] std::shared_ptr<const Mesh> tfi() const { return tfi_; }
  [[nodiscard]] std::shared_ptr<const Mesh> optimized() const { return optimized_; }

  /// The bed that the optimised grid's depths come from, or null.
  [[nodiscard]] std::shared_ptr<const Bed> bed() const { return bed_; }

  /// The warnings of the stages at hand, with only the latest grid's.
  [[nodiscard]] Warnings warnings() const;

 private:
  friend struct SavedStages;

  void run_tfi(const Progress& progress, const StepObserver& observer);
  void run_optimizer(const Progress& progress, const StepObserver& observer);
  [[nodiscard]] Mesh interpolate(const Progress& progress);
  [[nodiscard]] Mesh lay_out(Layout layout, const Progress& progress, const StepObserver& observer);
  /// `mesh` with the project's marks and bed.
  [[nodiscard]] std::shared_ptr<const Mesh> finish(std::shared_ptr<const Mesh> mesh,
                                                   const Progress& progress);
  /// Adds the quality, the fit and the verdict, and their warnings.
  [[nodiscard]] std::shared_ptr<const Mesh> assess(Mesh mesh, Stage stage);

  std::shared_ptr<const Project> project_;
  std::shared_ptr<const Contour> contour_;
  std::shared_ptr<const Spline> spline_;
  std::shared_ptr<const ArcLength> arc_length_;
  std::shared_ptr<const Mesh> tfi_;
  std::shared_ptr<const Mesh> optimized_;
  // Kept while the marks or the bed change.
  std::shared_ptr<const Mesh> relaxed_;
  std::shared_ptr<const Bed> bed_;
  // Kept while a law changes, so that a slider stays quick.
  std::optional<GridSize> size_for_cells_;
  std::shared_ptr<const Ring> offset_shore_;
  std::optional<double> curve_misfit_;
  std::shared_ptr<const Water> water_;
};

struct OpenedFile {
  Pipeline pipeline{};              ///< With the stages that the file holds.
  std::vector<Feature> features{};  ///< The file's polygons, if it is an outline.
  std::size_t feature = 0;
  Warnings warnings{};
};

/// Opens an outline, a grid, or a `.spl`, `.rls` or `.trama` file.
[[nodiscard]] OpenedFile open_file(const std::filesystem::path& path,
                                   const ReadOptions& options = {});

/// Writes a `.spl`, `.rls` or `.trama` file. A `.trama` file takes any project, even an unfinished
/// drawing, with its optimised grid if that is at hand.
void save_project(const Pipeline& pipeline, const std::filesystem::path& path);

/// Writes the latest grid at hand, with the project's export options.
Warnings export_grid(const Pipeline& pipeline, const std::filesystem::path& path,
                     const Progress& progress = {});

/// The `trama-cli` line, quoted for a POSIX shell, that makes `project`'s grid from `input`, whose
/// own project is `opened`. Absent if the two differ in more than options can say.
[[nodiscard]] std::optional<std::string> command_line(const Project& project, const Project& opened,
                                                      const std::filesystem::path& input,
                                                      const ReadOptions& read_options,
                                                      const std::filesystem::path& output);

}  // namespace trama

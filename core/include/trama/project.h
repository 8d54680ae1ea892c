#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "trama/io.h"
#include "trama/optimize.h"

namespace trama {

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

  bool operator==(const Project&) const = default;
};

enum class Stage { contour, spline, arc_length, tfi, optimized };

/// A grid, with its islands masked, and what is known about it.
struct Mesh {
  Grid grid{};
  Quality quality{};
  double misfit = 0;
  Warnings warnings{};  ///< Where it is not convex or fits badly, and what would help.
};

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

  /// The warnings of the stages at hand, with only the latest grid's.
  [[nodiscard]] Warnings warnings() const;

 private:
  friend struct SavedStages;

  void run_tfi(const Progress& progress);
  void run_optimizer(const Progress& progress, const StepObserver& observer);
  [[nodiscard]] std::shared_ptr<const Mesh> assess(Grid grid, Stage stage);

  std::shared_ptr<const Project> project_;
  std::shared_ptr<const Contour> contour_;
  std::shared_ptr<const Spline> spline_;
  std::shared_ptr<const ArcLength> arc_length_;
  std::shared_ptr<const Mesh> tfi_;
  std::shared_ptr<const Mesh> optimized_;
  // Kept while a law changes, so that a slider stays quick.
  std::optional<GridSize> size_for_cells_;
  std::shared_ptr<const Ring> offset_shore_;
  std::optional<double> curve_misfit_;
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

#pragma once

#include <array>

#include "model/document.h"
#include "model/job.h"

namespace trama::ui {

struct Failure {
  Stage stage = Stage::contour;
  Message cause{};
};

/// The optimiser's grid after one step, in figures.
struct StepFigures {
  double worst = 0;
  double mean = 0;
};

/// Keeps a document's stages up to date in the background: those that are asked for, and after an
/// edit those that were asked for before and are quick enough.
class Runner : public QObject {
  Q_OBJECT

 public:
  explicit Runner(Document& document);

  /// Computes the stages up to `goal`, however long that takes.
  void run(Stage goal);
  void cancel();
  /// While paused, as during a drawing, edits start nothing.
  void set_paused(bool paused);

  /// Where no sketch can stand in for the grid, a patient runner follows a drag at a slower pace.
  void set_patient(bool patient) { patient_ = patient; }

  [[nodiscard]] Job& job() { return job_; }
  /// Whether `stage` is on its way.
  [[nodiscard]] bool expects(Stage stage) const;
  /// Whether `stage` took so little time that it can follow a drag.
  [[nodiscard]] bool follows_drags(Stage stage) const;
  /// Whether `stage` was asked for once, and now is neither at hand nor on its way.
  [[nodiscard]] bool out_of_date(Stage stage) const;
  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }

  /// The grid that the optimiser is working on, or null.
  [[nodiscard]] const std::shared_ptr<const Grid>& frame() const { return frame_; }
  /// The grid that was last finished, while edits come too quickly for one to be current. Or null.
  [[nodiscard]] const std::shared_ptr<const Mesh>& latest() const { return latest_; }
  /// The start and the steps of the optimisation that is under way, or that made the grid at hand.
  [[nodiscard]] std::vector<StepFigures> steps() const;

 signals:
  void changed();
  /// A stage that was asked for, rather than one that followed an edit, has failed.
  void refused(trama::Stage stage);

 private:
  /// The course of one optimisation, kept for as long as an undo could bring its grid back.
  struct Course {
    std::weak_ptr<const Mesh> start{};
    OptimizeOptions options{};
    std::vector<StepFigures> steps{};
  };

  [[nodiscard]] qint64 drag_budget() const;
  void end_stage(Stage stage, const Pipeline& pipeline, qint64 elapsed_ms);
  void drop_job();
  void restart();
  void follow_edit();
  void drop_slow_stale_work();
  [[nodiscard]] Stage goal() const;
  void schedule();
  void compute(Pipeline pipeline, Stage last, const Progress& progress, const Job::Post& post);
  [[nodiscard]] StepObserver observer(const Job::Post& post);
  void begin_stage(Stage stage);
  void end_job(const Outcome& outcome);

  Document& document_;
  Stage wanted_ = Stage::contour;  // The furthest stage asked for since the file was opened.
  std::optional<Stage> asked_;
  std::optional<Stage> running_;
  Stage heading_ = Stage::contour;
  Pipeline started_from_;
  bool stale_ = false;   // The project has changed under the running job.
  bool halted_ = false;  // Cancelled or failed: nothing starts until the next edit or request.
  bool paused_ = false;
  bool patient_ = false;
  QElapsedTimer stage_clock_;
  std::array<qint64, all_stages.size()> duration_ms_{};
  std::optional<Failure> failure_;
  std::shared_ptr<const Grid> frame_;
  std::shared_ptr<const Mesh> latest_;
  std::vector<StepFigures> steps_;
  std::vector<Course> courses_;
  Job job_;
};

}  // namespace trama::ui

#include "model/runner.h"

#include <algorithm>
#include <utility>

#include "project/bodies.h"

namespace trama::ui {
namespace {

// A stage follows a drag if that gives ten pictures a second, and follows any other edit if the
// wait is not worth a key press.
constexpr qint64 drag_budget_ms = 100;
constexpr qint64 edit_budget_ms = 2000;
constexpr qint64 patient_budget_ms = 1000;
constexpr qint64 unfelt_ms = 3;  // A fifth of a frame.
// Stale work may finish if it is this short. Were it always stopped, a drag would show nothing.
constexpr qint64 patience_ms = 150;
// Pictures of the optimiser's grid come no faster than the eye needs, and slower for large grids.
constexpr std::chrono::milliseconds frame_period{40};
constexpr std::size_t nodes_per_frame_period = 200'000;

std::size_t stage_index(Stage stage) { return static_cast<std::size_t>(stage); }

// A grid round a body has a wall of its own, and mends tails that would make no contour.
Stage first_stage(const Project& project) {
  return goes_round_the_outline(project) ? Stage::tfi : Stage::contour;
}

QString activity(Stage stage, const Project& project) {
  if (stage >= Stage::tfi && chosen_layout(project) != Layout::single) {
    return stage == Stage::tfi ? Runner::tr("Making the grid") : Runner::tr("Finishing the grid");
  }
  const std::array titles{Runner::tr("Preparing the contour"), Runner::tr("Smoothing"),
                          Runner::tr("Reparametrizing"), Runner::tr("Interpolating"),
                          Runner::tr("Optimizing")};
  return titles[stage_index(stage)];
}

}  // namespace

Runner::Runner(Document& document) : document_(document) {
  connect(&document, &Document::opened, this, &Runner::restart);
  connect(&document, &Document::edited, this, &Runner::follow_edit);
  connect(&document, &Document::gesture_ended, this, &Runner::schedule);
  connect(&job_, &Job::advanced, this, &Runner::drop_slow_stale_work);
}

void Runner::run(Stage goal) {
  wanted_ = std::max(wanted_, goal);
  asked_ = std::max(asked_.value_or(goal), goal);
  halted_ = false;
  schedule();
}

void Runner::cancel() {
  if (running_) {
    asked_.reset();
    halted_ = true;
    job_.cancel();
    emit changed();
  }
}

void Runner::set_paused(bool paused) {
  if (std::exchange(paused_, paused) != paused) {
    drop_job();
    schedule();
  }
}

bool Runner::expects(Stage stage) const {
  return running_ && !halted_ && stage <= (stale_ ? goal() : std::max(heading_, goal()));
}

bool Runner::follows_drags(Stage stage) const {
  return duration_ms_[stage_index(stage)] <= drag_budget();
}

qint64 Runner::drag_budget() const { return patient_ ? patient_budget_ms : drag_budget_ms; }

std::vector<StepFigures> Runner::steps() const {
  const Pipeline& pipeline = document_.pipeline();
  for (const Course& course : courses_) {
    if (pipeline.tfi() && course.start.lock() == pipeline.tfi() &&
        course.options == pipeline.project().optimize) {
      return course.steps;
    }
  }
  return expects(Stage::optimized) ? steps_ : std::vector<StepFigures>{};
}

bool Runner::out_of_date(Stage stage) const {
  return stage <= wanted_ && stage >= first_stage(document_.project()) &&
         reached(document_.pipeline()) < stage && !expects(stage);
}

void Runner::drop_job() {
  job_.abandon();
  asked_.reset();
  running_.reset();
  halted_ = false;
  failure_.reset();
  frame_.reset();
  latest_.reset();
}

void Runner::restart() {
  drop_job();
  wanted_ = reached(document_.pipeline()).value_or(Stage::contour);
  duration_ms_ = {};
  steps_.clear();
  schedule();
}

void Runner::follow_edit() {
  if (running_) {
    Project then = started_from_.project();
    // No stage depends on these.
    then.output = document_.project().output;
    then.underlay = document_.project().underlay;
    if (then == document_.project()) {
      return;
    }
    stale_ = true;
    frame_.reset();
  } else {
    latest_.reset();
  }
  asked_.reset();
  halted_ = false;
  schedule();
}

void Runner::drop_slow_stale_work() {
  const qint64 patience = patient_ && document_.in_gesture() ? 2 * patient_budget_ms : patience_ms;
  if (running_ && stale_ && job_.elapsed_ms() > patience) {
    job_.cancel();
  }
}

Stage Runner::goal() const {
  const qint64 budget = document_.in_gesture() ? drag_budget() : edit_budget_ms;
  Stage last = Stage::contour;
  for (const Stage stage : all_stages) {
    const bool at_hand = reached(document_.pipeline()) >= stage;
    const bool slow = stage != Stage::contour && duration_ms_[stage_index(stage)] > budget;
    if (stage > wanted_ || (slow && !at_hand)) {
      break;
    }
    last = stage;
  }
  // The workspace sketches the TFI grid of a drag, and a second one would only take its cores.
  if (last == Stage::tfi && !patient_ && document_.in_gesture() &&
      document_.pipeline().has(Stage::arc_length) && duration_ms_[stage_index(last)] > unfelt_ms) {
    last = Stage::arc_length;
  }
  return std::max(last, asked_.value_or(last));
}

void Runner::schedule() {
  const Pipeline& pipeline = document_.pipeline();
  if (!running_ && !halted_ && !paused_) {
    if (reached(pipeline) >= goal() || goal() < first_stage(pipeline.project())) {
      asked_.reset();
      failure_.reset();
    } else {
      heading_ = goal();
      started_from_ = pipeline;
      stale_ = false;
      const Stage first = *std::find_if(all_stages.begin(), all_stages.end(), [&](Stage stage) {
        return reached(pipeline) < stage && stage >= first_stage(pipeline.project());
      });
      begin_stage(first);
      job_.start(
          activity(first, pipeline.project()),
          [this, pipeline, last = heading_](const Progress& progress, const Job::Post& post) {
            compute(pipeline, last, progress, post);
          },
          [this](const Outcome& outcome) { end_job(outcome); });
    }
  }
  emit changed();
}

// This and the observer run on the worker, and reach the members only through `post`.
void Runner::compute(Pipeline pipeline, Stage last, const Progress& progress,
                     const Job::Post& post) {
  for (const Stage stage : all_stages) {
    if (stage > last || stage < first_stage(pipeline.project()) || reached(pipeline) >= stage) {
      continue;
    }
    post([this, stage] { begin_stage(stage); });
    QElapsedTimer clock;
    clock.start();
    progress.advance(0);
    pipeline.run(stage, progress, observer(post));
    post([this, stage, pipeline, elapsed = clock.elapsed()] {
      end_stage(stage, pipeline, elapsed);
    });
  }
}

void Runner::end_stage(Stage stage, const Pipeline& pipeline, qint64 elapsed_ms) {
  duration_ms_[stage_index(stage)] = elapsed_ms;
  if (failure_ && failure_->stage <= stage) {
    failure_.reset();
  }
  if (stage == Stage::optimized) {
    latest_ = pipeline.optimized();
    std::erase_if(courses_, [](const Course& course) { return course.start.expired(); });
    if (steps_.size() > 1) {
      courses_.push_back({pipeline.tfi(), pipeline.project().optimize, steps_});
    }
  }
  document_.adopt(pipeline);
}

StepObserver Runner::observer(const Job::Post& post) {
  using Clock = std::chrono::steady_clock;
  return [this, &post, shown = Clock::now()](const OptimizerStep& step) mutable {
    std::shared_ptr<const Grid> frame;
    if (Clock::now() - shown >
        frame_period * (1 + step.grid.nodes.size() / nodes_per_frame_period)) {
      frame = std::make_shared<const Grid>(step.grid);
      shown = Clock::now();
    }
    const StepFigures figures{step.min_scaled_jacobian, step.mean_scaled_jacobian};
    post([this, figures, frame] {
      steps_.push_back(figures);
      if (frame && !stale_) {
        frame_ = frame;
        emit changed();
      }
    });
  };
}

void Runner::begin_stage(Stage stage) {
  running_ = stage;
  stage_clock_.start();
  job_.set_title(activity(stage, started_from_.project()));
  if (stage == Stage::optimized) {
    steps_.clear();
    if (const auto tfi = document_.pipeline().tfi()) {
      steps_.push_back({tfi->quality.min_scaled_jacobian, tfi->quality.mean_scaled_jacobian});
    }
  }
}

void Runner::end_job(const Outcome& outcome) {
  const Stage stage = running_.value_or(Stage::contour);
  running_.reset();
  frame_.reset();
  if (outcome.cancelled) {
    // All that is known is that it takes longer. What the user stopped does not start by itself.
    qint64& duration = duration_ms_[stage_index(stage)];
    duration = std::max(duration, halted_ ? edit_budget_ms + 1 : stage_clock_.elapsed());
  } else if (outcome.error) {
    failure_ = {stage, *outcome.error};
    halted_ = halted_ || !stale_;
    if (!stale_ && std::exchange(asked_, std::nullopt)) {
      emit refused(stage);
    }
  }
  schedule();
}

}  // namespace trama::ui

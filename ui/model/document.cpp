#include "model/document.h"

#include <utility>

namespace trama::ui {
namespace {

// Each step holds an outline and each finished pipeline two grids, so both need a bound.
constexpr int most_steps = 1000;
constexpr std::size_t most_finished = 4;

}  // namespace

/// Swaps one project for another. Steps of the same gesture merge.
class Document::Step : public QUndoCommand {
 public:
  Step(Document& document, const QString& name, State after)
      : QUndoCommand(name),
        document_(document),
        gesture_(document.gesture_),
        before_{document.project(), document.reading_},
        after_(std::move(after)) {}

  void undo() override { document_.apply(before_); }
  void redo() override { document_.apply(after_); }
  [[nodiscard]] int id() const override { return gesture_ == 0 ? -1 : gesture_; }
  bool mergeWith(const QUndoCommand* next) override {
    after_ = static_cast<const Step*>(next)->after_;
    setObsolete(after_ == before_);
    return true;
  }

 private:
  Document& document_;
  int gesture_;
  State before_;
  State after_;
};

std::optional<Stage> reached(const Pipeline& pipeline) {
  std::optional<Stage> last;
  for (const Stage stage : all_stages) {
    if (pipeline.has(stage)) {
      last = stage;
    }
  }
  return last;
}

Document::Document() {
  history_.setUndoLimit(most_steps);
  connect(&history_, &QUndoStack::cleanChanged, this, &Document::changed);
}

// The history signals as it goes, when those who listen have gone already.
Document::~Document() { history_.disconnect(); }

void Document::reset(Pipeline pipeline, Source source, Reading reading) {
  pipeline_ = std::move(pipeline);
  source_ = std::move(source);
  reading_ = std::make_shared<const Reading>(std::move(reading));
  contour_.reset();
  spline_.reset();
  arc_length_.reset();
  finished_.clear();
  gesture_ = 0;
  note_stages(pipeline_);
  history_.clear();
  history_.setClean();  // Clearing leaves an empty history as it is, as that of recovered work is.
  emit opened();
  emit changed();
}

void Document::mark_saved(const QString& path) {
  source_ = {.path = path, .project = project()};
  history_.setClean();
  emit changed();
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change,
                    std::optional<Reading> reading) {
  State after{project(), reading_};
  change(after.project);
  if (reading && reading->options != reading_->options) {
    after.reading = std::make_shared<const Reading>(std::move(*reading));
  }
  if (after.reading != reading_ || after.project != project()) {
    history_.push(new Step(*this, name, std::move(after)));
  }
}

void Document::begin_gesture() { gesture_ = ++gestures_; }

void Document::end_gesture() {
  if (std::exchange(gesture_, 0) != 0) {
    emit gesture_ended();
    emit changed();
  }
}

void Document::adopt(Pipeline computed) {
  if (!pipeline_.has(Stage::arc_length)) {
    note_stages(computed);
  }
  computed.set_project(project());
  if (reached(computed) > reached(pipeline_)) {
    pipeline_ = std::move(computed);
  }
  note_stages(pipeline_);
  emit changed();
}

void Document::apply(const State& state) {
  const Project& project = state.project;
  reading_ = state.reading;
  const auto same = [&](const Pipeline& other) { return other.project() == project; };
  const auto earlier = std::find_if(finished_.begin(), finished_.end(), same);
  Pipeline next = pipeline_;
  if (earlier != finished_.end()) {
    next = *earlier;
    finished_.erase(earlier);
  } else {
    next.set_project(project);
  }
  // Of a drag only the start is worth keeping.
  const bool mid_gesture = in_gesture() && history_.index() > 0 &&
                           history_.command(history_.index() - 1)->id() == gesture_;
  if (pipeline_.has(Stage::optimized) && !mid_gesture) {
    finished_.push_front(pipeline_);
    finished_.resize(std::min(finished_.size(), most_finished));
  }
  pipeline_ = std::move(next);
  note_stages(pipeline_);
  emit edited();
  emit changed();
}

void Document::note_stages(const Pipeline& pipeline) {
  const auto note = [](auto& last, auto stage) {
    if (stage) {
      last = std::move(stage);
    }
  };
  note(contour_, pipeline.contour());
  note(spline_, pipeline.spline());
  note(arc_length_, pipeline.arc_length());
}

}  // namespace trama::ui

#pragma once

#include <QObject>
#include <QUndoStack>
#include <deque>
#include <functional>

#include "trama/project.h"

namespace trama::ui {

/// The file that a document was read from or last saved to.
struct Source {
  QString path{};     ///< Empty for a drawing that has never been saved.
  Project project{};  ///< What the file holds.
};

/// How the outline was read. Reading it another way is an edit, so this is part of the history.
struct Reading {
  QString path{};  ///< Empty unless the outline or the grid came from a file of its own.
  ReadOptions options{};
  Project project{};  ///< What the file gave.
  std::vector<Feature> features{};
  std::size_t feature = 0;
  Warnings warnings{};
};

/// The project being worked on, its history, and the stages computed from it.
class Document : public QObject {
  Q_OBJECT

 public:
  Document();
  ~Document() override;

  [[nodiscard]] const Project& project() const { return pipeline_.project(); }
  [[nodiscard]] const Pipeline& pipeline() const { return pipeline_; }
  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] const Reading& reading() const { return *reading_; }
  [[nodiscard]] QUndoStack& history() { return history_; }
  [[nodiscard]] bool modified() const { return !history_.isClean(); }

  /// The latest of each stage, which may be out of date. Null if there has been none.
  [[nodiscard]] const std::shared_ptr<const Contour>& last_contour() const { return contour_; }
  [[nodiscard]] const std::shared_ptr<const Spline>& last_spline() const { return spline_; }
  [[nodiscard]] const std::shared_ptr<const ArcLength>& last_arc_length() const {
    return arc_length_;
  }

  /// Starts afresh, with no history.
  void reset(Pipeline pipeline, Source source, Reading reading = {});
  void mark_saved(const QString& path);

  /// Makes one step of the history, unless `change` changes nothing.
  void edit(const QString& name, const std::function<void(Project&)>& change,
            std::optional<Reading> reading = {});
  /// The edits between these two, such as those of a drag, make one step.
  void begin_gesture();
  void end_gesture();
  [[nodiscard]] bool in_gesture() const { return gesture_ != 0; }

  /// Takes those stages of `computed` that hold for the project as it is now.
  void adopt(Pipeline computed);

 signals:
  void opened();
  void edited();
  void gesture_ended();
  /// Anything at all has changed.
  void changed();

 private:
  class Step;

  struct State {
    Project project{};
    std::shared_ptr<const Reading> reading{};

    bool operator==(const State&) const = default;
  };

  void apply(const State& state);
  void note_stages(const Pipeline& pipeline);

  Pipeline pipeline_;
  Source source_;
  std::shared_ptr<const Reading> reading_ = std::make_shared<const Reading>();
  std::shared_ptr<const Contour> contour_;
  std::shared_ptr<const Spline> spline_;
  std::shared_ptr<const ArcLength> arc_length_;
  std::deque<Pipeline> finished_;  // So that undo brings back a grid that took long to make.
  int gesture_ = 0;
  int gestures_ = 0;
  QUndoStack history_;
};

inline constexpr std::array all_stages{Stage::contour, Stage::spline, Stage::arc_length, Stage::tfi,
                                       Stage::optimized};

/// The last stage that `pipeline` has.
[[nodiscard]] std::optional<Stage> reached(const Pipeline& pipeline);

}  // namespace trama::ui

#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>
#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

#include "trama/error.h"
#include "trama/progress.h"

namespace trama::ui {

struct Outcome {
  bool cancelled = false;
  std::optional<Message> error{};

  [[nodiscard]] bool succeeded() const { return !cancelled && !error; }
};

/// Calls `work`, and turns what it throws into an outcome.
[[nodiscard]] Outcome attempt(const std::function<void()>& work);

/// Runs one piece of work at a time off the interface thread.
///
/// The worker touches nothing of Qt's. It leaves functions in a mailbox, which a timer empties on
/// the interface thread, so the mailbox is all that the two threads share.
class Job : public QObject {
  Q_OBJECT

 public:
  using Delivery = std::function<void()>;
  /// Has the interface thread call a function, unless the work is abandoned first.
  using Post = std::function<void(Delivery)>;
  using Work = std::function<void(const Progress&, const Post&)>;
  using Done = std::function<void(const Outcome&)>;

  Job();

  /// Abandons any earlier work, and starts this as soon as that has stopped.
  void start(const QString& title, Work work, Done done);
  /// Asks the work to stop. Its `done` is still called.
  void cancel();
  /// Asks the work to stop, and drops whatever it still has to say.
  void abandon();
  /// Blocks until the work has ended and is delivered.
  void finish();

  void set_title(const QString& title) { title_ = title; }
  [[nodiscard]] const QString& title() const { return title_; }
  [[nodiscard]] bool busy() const { return worker_.joinable(); }
  [[nodiscard]] double fraction() const { return fraction_; }
  [[nodiscard]] qint64 elapsed_ms() const { return clock_.elapsed(); }

 signals:
  /// Sent often while the work runs, and once after it has ended.
  void advanced();

 private:
  void launch();
  void collect();

  QString title_;
  Work waiting_;
  Done done_;
  bool abandoned_ = false;
  QTimer timer_;
  QElapsedTimer clock_;
  std::atomic<double> fraction_ = 0;
  std::mutex mutex_;
  std::vector<Delivery> mailbox_;
  std::optional<Outcome> outcome_;
  std::jthread worker_;  // Last, so that it is stopped and joined before the rest goes.
};

}  // namespace trama::ui

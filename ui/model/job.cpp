#include "model/job.h"

#include <utility>

namespace trama::ui {
namespace {

// A quarter of a frame, so that results that follow a drag are not seen to lag.
constexpr std::chrono::milliseconds mailbox_period{4};

}  // namespace

Outcome attempt(const std::function<void()>& work) {
  try {
    work();
    return {};
  } catch (const Cancelled&) {
    return {.cancelled = true};
  } catch (const Error& error) {
    return {.error = error.cause()};
  } catch (const std::bad_alloc&) {
    return {.error = message("there is not enough memory; try a smaller grid")};
  } catch (const std::exception& error) {
    return {.error = message("Trama met a fault of its own: %1", error.what())};
  }
}

Job::Job() {
  timer_.setInterval(mailbox_period);
  timer_.setTimerType(Qt::PreciseTimer);
  connect(&timer_, &QTimer::timeout, this, &Job::collect);
}

void Job::start(const QString& title, Work work, Done done) {
  abandon();
  title_ = title;
  waiting_ = std::move(work);
  done_ = std::move(done);
  if (!busy()) {
    launch();
  }
}

void Job::cancel() {
  waiting_ = nullptr;
  worker_.request_stop();
}

void Job::abandon() {
  cancel();
  abandoned_ = true;
  done_ = nullptr;
}

void Job::finish() {
  while (busy()) {
    std::this_thread::sleep_for(mailbox_period);
    collect();
  }
}

void Job::launch() {
  abandoned_ = false;
  fraction_ = 0;
  clock_.start();
  timer_.start();
  worker_ = std::jthread([this, work = std::exchange(waiting_, nullptr)](std::stop_token stop) {
    const Progress progress{[this](double fraction) { fraction_ = fraction; }, std::move(stop)};
    const Post post = [this](Delivery delivery) {
      const std::scoped_lock lock(mutex_);
      mailbox_.push_back(std::move(delivery));
    };
    Outcome outcome = attempt([&] { work(progress, post); });
    const std::scoped_lock lock(mutex_);
    outcome_ = std::move(outcome);
  });
}

void Job::collect() {
  std::vector<Delivery> deliveries;
  std::optional<Outcome> outcome;
  {
    const std::scoped_lock lock(mutex_);
    deliveries.swap(mailbox_);
    outcome.swap(outcome_);
  }
  for (const Delivery& delivery : deliveries) {
    if (!abandoned_) {
      delivery();
    }
  }
  if (outcome) {
    worker_.join();
    timer_.stop();
    if (waiting_) {
      launch();
    } else if (const Done done = std::exchange(done_, nullptr)) {
      done(abandoned_ ? Outcome{.cancelled = true} : *outcome);
    }
  }
  emit advanced();
}

}  // namespace trama::ui

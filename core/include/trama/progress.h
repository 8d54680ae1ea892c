#pragma once

#include <functional>
#include <stop_token>

namespace trama {

/// How long work tells its progress and learns that it should stop.
struct Progress {
  /// Called with the fraction done, from 0 to 1, on the thread that started the work.
  std::function<void(double)> on_advance{};
  std::stop_token stop{};

  /// Throws `Cancelled` if a stop was requested.
  void check() const;
  /// Checks, then reports `fraction`.
  void advance(double fraction) const;
  /// The progress of a step that takes this one from `from` to `to`.
  [[nodiscard]] Progress part(double from, double to) const;
};

/// Limits the threads that the library uses; 0 means every core. No result depends on it.
void set_thread_count(int count);

}  // namespace trama

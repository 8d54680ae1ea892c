#include "cli/interruption.h"

#include <atomic>
#include <csignal>

namespace trama::cli {
namespace {

std::stop_source stop_source;
std::atomic<int> caught_signal = 0;

// With no callbacks registered, a request to stop only sets an atomic flag.
void on_signal(int number) {
  caught_signal = number;
  stop_source.request_stop();
}

}  // namespace

void defer_interruptions() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    // A signal that is ignored, as under nohup, stays so.
    if (sigaction(number, nullptr, &action) == 0 && action.sa_handler != SIG_IGN) {
      action.sa_handler = on_signal;
      action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
      sigaction(number, &action, nullptr);
    }
  }
  // A limit on file size then fails the write like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
}

std::stop_token interruption() { return stop_source.get_token(); }

void end_if_interrupted() {
  if (caught_signal != 0) {
    std::raise(caught_signal);
  }
}

}  // namespace trama::cli

#include "base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>
#include <optional>

#include "base/thread_limit.h"
#include "trama/progress.h"

namespace trama {
namespace {

std::atomic<bool> single_threaded = false;

template <typename Run>
void run_on_threads(std::size_t chunks, const Run& run) {
#ifdef __SANITIZE_THREAD__
  // The thread sanitizer cannot see how oneTBB hands work over, and would report every hand-over.
  const auto every_other = [&](std::size_t first) {
    for (std::size_t k = first; k < chunks; k += 2) {
      run(k);
    }
  };
  std::future<void> odd = std::async(std::launch::async, every_other, 1);
  every_other(0);
  odd.get();
#else
  tbb::parallel_for(std::size_t{0}, chunks, run);
#endif
}

}  // namespace

void set_thread_count(int count) {
  static std::mutex one_caller;
  static std::optional<tbb::global_control> limit;
  const std::lock_guard lock(one_caller);
  limit.reset();
  single_threaded = count == 1;
  if (count > 1) {
    limit.emplace(tbb::global_control::max_allowed_parallelism, static_cast<std::size_t>(count));
  }
}

void with_threads(int count, const std::function<void()>& work) {
  if (count > 0 && count < tbb::this_task_arena::max_concurrency()) {
    tbb::task_arena(count).execute(work);
  } else {
    work();
  }
}

void parallel_for(std::size_t count, std::size_t chunk,
                  const std::function<void(std::size_t, std::size_t)>& work) {
  const std::size_t chunks = (count + chunk - 1) / chunk;
  const auto run = [&](std::size_t k) { work(k * chunk, std::min(count, (k + 1) * chunk)); };
  if (chunks > 1 && !single_threaded) {
    run_on_threads(chunks, run);
    return;
  }
  for (std::size_t k = 0; k < chunks; ++k) {
    run(k);
  }
}

}  // namespace trama

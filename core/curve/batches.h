#pragma once

#include <algorithm>
#include <cstddef>

#include "base/parallel.h"
#include "trama/progress.h"

namespace trama::curve {

/// Calls `work(k)`, a microsecond's job or a few, for each k below `count` on any threads. Between
/// batches it tells its progress and can be cancelled.
template <typename Work>
void for_each_index(std::size_t count, const Progress& progress, const Work& work) {
  constexpr std::size_t per_task = 256;
  constexpr std::size_t per_batch = 64 * per_task;
  for (std::size_t done = 0; done < count; done += per_batch) {
    progress.advance(static_cast<double>(done) / static_cast<double>(count));
    parallel_for(std::min(per_batch, count - done), per_task,
                 [&](std::size_t begin, std::size_t end) {
                   for (std::size_t k = begin; k < end; ++k) {
                     work(done + k);
                   }
                 });
  }
}

}  // namespace trama::curve

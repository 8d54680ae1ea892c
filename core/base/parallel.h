#pragma once

#include <cstddef>
#include <functional>

namespace trama {

/// Calls `work(begin, end)` for the chunks of `chunk` indices that make up [0, count), on any
/// threads. The chunks are the same on any number of threads, so sums kept for each chunk and added
/// in order are too. An exception reaches the caller.
void parallel_for(std::size_t count, std::size_t chunk,
                  const std::function<void(std::size_t, std::size_t)>& work);

}  // namespace trama

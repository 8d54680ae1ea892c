#pragma once

#include <functional>

namespace trama {

/// Calls `work` with its parallel loops on at most `count` threads, or on any number for 0. Unlike
/// `set_thread_count` it leaves other work alone.
void with_threads(int count, const std::function<void()>& work);

}  // namespace trama

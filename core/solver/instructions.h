#pragma once

namespace trama {

/// The instruction sets that kernels are built for. All of them give the same bits.
enum class Instructions { plain, sse2, avx2, avx512 };

/// The widest that this processor has.
inline Instructions best_instructions() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) {
    return __builtin_cpu_supports("avx512f") ? Instructions::avx512 : Instructions::avx2;
  }
#endif
  return Instructions::sse2;
}

using Lanes2 = double __attribute__((vector_size(16)));
using Lanes4 = double __attribute__((vector_size(32)));
using Lanes8 = double __attribute__((vector_size(64)));

}  // namespace trama

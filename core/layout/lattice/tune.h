#pragma once
#include <cstdio>
#include <cstdlib>
#include <ctime>
#define TUNE(name, value)                                                                 \
  ([] {                                                                                   \
    static const double v = std::getenv(#name) ? std::atof(std::getenv(#name)) : (value); \
    return v;                                                                             \
  }())
#define SAY(...)                                                  \
  do {                                                            \
    if (TUNE(V, 0) > 0) {                                         \
      std::fprintf(stderr, "%.3f ", 1e-6 * double(std::clock())); \
      std::fprintf(stderr, __VA_ARGS__);                          \
      std::fprintf(stderr, "\n");                                 \
    }                                                             \
  } while (0)

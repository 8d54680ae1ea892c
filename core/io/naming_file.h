#pragma once

#include <filesystem>

#include "trama/error.h"

namespace trama {

/// `cause`, placed in `path` unless it names a file already.
[[nodiscard]] inline Message in_file(const Message& cause, const std::filesystem::path& path) {
  return cause.place.file.empty() ? cause.in(path.string()) : cause;
}

inline void name_file(Warnings& warnings, const std::filesystem::path& path) {
  for (Message& warning : warnings) {
    warning = in_file(warning, path);
  }
}

/// Returns `work()`, and places its errors in `path`.
auto naming_file(const std::filesystem::path& path, const auto& work) {
  try {
    return work();
  } catch (const UsageError& error) {
    throw UsageError(in_file(error.cause(), path));
  } catch (const Error& error) {
    throw Error(in_file(error.cause(), path));
  }
}

}  // namespace trama

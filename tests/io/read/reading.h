#pragma once

#include <gmock/gmock.h>

#include <string>
#include <string_view>

#include "support/scratch_folder.h"
#include "trama/io.h"

namespace trama {

inline void PrintTo(Point point, std::ostream* out) {
  *out << '(' << point.x << ", " << point.y << ')';
}
inline void PrintTo(const Message& warning, std::ostream* out) { *out << warning.text(); }

/// Reads `content` as the file `name`.
inline OutlineFile read_as(std::string_view name, std::string_view content,
                           const ReadOptions& options = {}) {
  ScratchFolder folder;
  return read_outline(folder.write(name, content), options);
}

/// The text of the error that reading gives.
inline std::string refusal_as(std::string_view name, std::string_view content,
                              const ReadOptions& options = {}) {
  try {
    static_cast<void>(read_as(name, content, options));
  } catch (const Error& error) {
    return error.what();
  }
  return "nothing was refused";
}

inline std::string warnings_of(const OutlineFile& file) {
  std::string all;
  for (const Message& warning : file.warnings) {
    all.append(warning.text()).append("\n");
  }
  return all;
}

}  // namespace trama

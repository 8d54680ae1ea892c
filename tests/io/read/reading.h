#pragma once

#include <gmock/gmock.h>

#include <cmath>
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

/// The area within the shore, less that of the islands.
inline double wet_area(const OutlineFile& file) {
  double area = std::abs(signed_area(file.outline.shore));
  for (const Ring& island : file.outline.islands) {
    area -= std::abs(signed_area(island));
  }
  return area;
}

/// The shore in the file's own coordinates.
inline Ring shore_as_given(const OutlineFile& file) {
  Ring shore = file.outline.shore;
  from_plane(file.outline.frame, shore);
  return shore;
}

inline std::string warnings_of(const OutlineFile& file) {
  std::string all;
  for (const Message& warning : file.warnings) {
    all.append(warning.text()).append("\n");
  }
  return all;
}

}  // namespace trama

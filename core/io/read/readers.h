#pragma once

#include <filesystem>
#include <string_view>

#include "io/read/drawing.h"
#include "io/read/text.h"
#include "trama/io.h"

namespace trama {

// Each parser takes decoded text, and throws `Error` with the line but not the file.

[[nodiscard]] Drawing parse_table(std::string_view text, const ReadOptions& options);

/// A parser as a reader for the table of formats.
template <Drawing (*parse)(std::string_view, const ReadOptions&)>
Drawing read_with(const std::filesystem::path& path, const ReadOptions& options) {
  return parse(with_plain_signs(read_text(path)), options);
}

}  // namespace trama

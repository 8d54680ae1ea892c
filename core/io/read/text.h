#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

#include "base/limits.h"

namespace trama {

/// `bytes` in UTF-8, with line feeds and no byte-order mark. They may be UTF-8, UTF-16, UTF-32 or
/// Windows-1252, with any line ending. Throws `Error` if they are no text.
[[nodiscard]] std::string decode_text(std::string bytes);

/// The decoded content of a file or a pipe. A file that is no text, or has more than `most_bytes`,
/// is refused before it is read. Errors name the file.
[[nodiscard]] std::string read_text(const std::filesystem::path& path,
                                    std::size_t most_bytes = limits::file_bytes);

/// The same for a file's bytes as they are.
[[nodiscard]] std::string read_binary(const std::filesystem::path& path);

/// Throws the `Error` that says why `path` cannot be read, if it cannot.
void require_readable(const std::filesystem::path& path);

/// Undoes what word processors do to numbers: no-break and invisible spaces, and typeset minuses.
[[nodiscard]] std::string with_plain_signs(std::string text);

}  // namespace trama

#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "trama/error.h"

// Files of this field that Trama does not read, with what to do about each.

namespace trama {

/// What a file with this extension is, if Trama knows that it cannot read it.
[[nodiscard]] std::optional<Message> foreign_extension(const std::filesystem::path& path);

/// The same for a text whose extension it shares with a format that Trama reads.
[[nodiscard]] std::optional<Message> foreign_text(std::string_view text);

/// The same for JSON that is no GeoJSON.
[[nodiscard]] std::optional<Message> foreign_json(std::string_view text);

}  // namespace trama

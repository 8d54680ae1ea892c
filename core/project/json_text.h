#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

namespace trama {

using Json = nlohmann::json;

/// `value` with one key to a line, and each list of numbers on a line of its own.
[[nodiscard]] std::string json_text(const Json& value);

/// `text` as JSON can hold it: bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] Json json_string(const std::string& text);

/// Throws `Error`, with the line, if `text` is not JSON or is nested deeper than any of Trama's.
[[nodiscard]] Json parse_json(std::string_view text);

/// Depends on the keys and values alone, not on how the text was laid out.
[[nodiscard]] std::string json_checksum(const Json& value);

}  // namespace trama

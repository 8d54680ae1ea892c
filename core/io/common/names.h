#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace trama {

/// Refuses what no format can hold: an empty name, control characters, or text that is not UTF-8.
void check_side_name(const std::string& name);

/// Refuses a name of more than `most` bytes.
void check_name_length(const std::string& name, std::size_t most, std::string_view format);
/// Refuses a name with any of the `forbidden` characters.
void check_name_lacks(const std::string& name, std::string_view forbidden, std::string_view format);
void check_name_is_ascii(const std::string& name, std::string_view format);
/// Refuses all but an ASCII letter followed by letters, digits, hyphens and underscores.
void check_name_is_word(const std::string& name, std::string_view format);

/// Equal but for the case of ASCII letters, which some solvers ignore.
[[nodiscard]] bool alike(std::string_view a, std::string_view b);

[[nodiscard]] std::string escaped_for_xml(std::string_view text);

}  // namespace trama

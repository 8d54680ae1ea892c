#pragma once

#include <string>
#include <string_view>

#include "request/request.h"

namespace trama::cli {

/// What stands below the list of commands.
[[nodiscard]] std::string closing_help();
/// What stands below a command's options: its formats and examples.
[[nodiscard]] std::string closing_help(Verb verb);

/// `text` in lines of at most `width` characters, as far as its words allow.
[[nodiscard]] std::string wrapped(std::string_view text, std::size_t width);

}  // namespace trama::cli

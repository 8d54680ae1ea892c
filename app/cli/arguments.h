#pragma once

#include <optional>

#include "request/request.h"

namespace trama::cli {

/// Absent after printing the help or the version. Throws `UsageError`.
[[nodiscard]] std::optional<Request> parse_arguments(int count, const char* const* words);

}  // namespace trama::cli

#pragma once

#include <vector>

#include "request/request.h"

namespace trama::cli {

struct Input {
  std::vector<Pipeline> blocks{};  ///< Several only for a grid from a file.
  Warnings warnings{};
};

/// Opens the request's input as its command needs it, with the request's options set.
[[nodiscard]] Input open_input(const Request& request);

/// The same for a grid that has been read.
[[nodiscard]] Input input_of(const Request& request, GridFile file);

}  // namespace trama::cli

#pragma once

#include <vector>

#include "request/request.h"

namespace trama::cli {

/// `cause` in the input's coordinates, and with the input's name, which every line of a batch
/// needs.
[[nodiscard]] Message for_the_user(const Message& cause, const Request& request,
                                   const Frame& frame);

/// Runs each block as far as the request's verb asks.
void compute(const Request& request, std::vector<Pipeline>& blocks, const Progress& progress);

[[nodiscard]] Warnings stage_warnings(const Request& request, const std::vector<Pipeline>& blocks);

}  // namespace trama::cli

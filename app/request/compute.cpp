#include "request/compute.h"

#include <fmt/core.h>

namespace trama::cli {
namespace {

Stage last_stage(Verb verb) {
  if (verb == Verb::smooth) {
    return Stage::arc_length;
  }
  return verb == Verb::check ? Stage::tfi : Stage::optimized;
}

}  // namespace

Message for_the_user(const Message& cause, const Request& request, const Frame& frame) {
  const Message placed = in_input_coordinates(cause, frame);
  return placed.place.file.empty() ? placed.in(request.input.string()) : placed;
}

void compute(const Request& request, std::vector<Pipeline>& blocks, const Progress& progress) {
  const double share = 1 / static_cast<double>(blocks.size());
  double start = 0;
  for (Pipeline& block : blocks) {
    try {
      block.run(last_stage(request.verb), progress.part(start, start + share));
    } catch (const UsageError&) {
      throw;
    } catch (const Error& error) {
      throw Error(for_the_user(error.cause(), request, block.project().outline.frame));
    }
    start += share;
  }
}

Warnings stage_warnings(const Request& request, const std::vector<Pipeline>& blocks) {
  Warnings warnings;
  for (std::size_t k = 0; k < blocks.size(); ++k) {
    for (Message warning : blocks[k].warnings()) {
      if (blocks.size() > 1) {
        warning.place.file = fmt::format("{}, block {}", request.input.string(), k + 1);
      }
      warnings.push_back(warning);
    }
  }
  return warnings;
}

}  // namespace trama::cli

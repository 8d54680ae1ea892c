#pragma once

#include <span>

#include "request/request.h"

namespace trama::cli {

/// Throws what writing would, so that no work is wasted. No output may be the input or another.
void check_outputs(const Request& request, const ExportOptions& options);

/// Checks what only the opened input can tell: its own export options, and its coordinate system.
void check_project_outputs(const Request& request, const Project& project);

/// Whether one of the outputs of a grid is a ROMS file, whose bed is smoothed unasked.
[[nodiscard]] bool writes_roms(const Request& request, const ExportOptions& options);

/// Writes one of the request's outputs from the finished `blocks`.
[[nodiscard]] Warnings write_output(const Request& request, std::span<const Pipeline> blocks,
                                    const std::filesystem::path& path, const Progress& progress);

}  // namespace trama::cli

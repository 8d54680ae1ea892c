#pragma once

#include <filesystem>
#include <span>

#include "trama/project.h"

namespace trama {

/// Reads a `.spl`, `.rls` or `.trama` file.
[[nodiscard]] OpenedFile open_project(const std::filesystem::path& path);

/// The project whose first stage is `grid`.
[[nodiscard]] Project project_of_grid(Grid grid, const Frame& frame);

/// Whether `path`'s extension is that of a grid and of no outline.
[[nodiscard]] bool names_a_grid(const std::filesystem::path& path);

/// The optimised grid or, failing that, the TFI grid. Throws `Error` if there is neither.
[[nodiscard]] const Mesh& latest_mesh(const Pipeline& pipeline);

/// Whether two paths lead to one file, which need not exist.
[[nodiscard]] bool name_one_file(const std::filesystem::path& a, const std::filesystem::path& b);

/// Throws `UsageError` if a grid at `path`, or a file beside it, would replace `input` or the bed.
void check_sources_are_spared(const Project& project, const std::filesystem::path& input,
                              const std::filesystem::path& path, const ExportOptions& options);

/// Writes the latest grid of each of `blocks` into one file. Their frame is the first one's.
Warnings export_blocks(std::span<const Pipeline> blocks, const std::filesystem::path& path,
                       const ExportOptions& options, const Progress& progress);

}  // namespace trama

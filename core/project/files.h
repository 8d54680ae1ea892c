#pragma once

#include <filesystem>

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

}  // namespace trama

#include <algorithm>
#include <array>
#include <vector>

#include "bed/bed.h"
#include "io/formats.h"
#include "io/grid_out/companions.h"
#include "project/files.h"
#include "project/options.h"

namespace trama {

ExportOptions options_for_output(ExportOptions options, const std::filesystem::path& path) {
  if (!options.format.empty() && find_format(Use::write_grid, path) != nullptr) {
    const auto& extensions = require_format(Use::write_grid, path, options.format).extensions;
    if (std::find(extensions.begin(), extensions.end(), extension_of(path)) == extensions.end()) {
      options.format.clear();
    }
  }
  return options;
}

bool name_one_file(const std::filesystem::path& a, const std::filesystem::path& b) {
  std::error_code unknown;
  const auto resolved = [&](const std::filesystem::path& path) {
    const std::filesystem::path whole =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path, unknown), unknown);
    return whole.empty() ? path : whole;
  };
  return std::filesystem::equivalent(a, b, unknown) || resolved(a) == resolved(b);
}

void check_sources_are_spared(const Project& project, const std::filesystem::path& input,
                              const std::filesystem::path& path, const ExportOptions& options) {
  std::vector written{path};
  for (const std::string_view extension :
       require_format(Use::write_grid, path, options.format).companions) {
    written.push_back(companion_path(path, extension));
  }
  const std::array<std::filesystem::path, 3> sources{input, project.bed.heights,
                                                     project.bed.depths};
  for (const std::filesystem::path& source : sources) {
    const auto replaces = [&](const auto& file) { return name_one_file(file, source); };
    if (!source.empty() && std::ranges::any_of(written, replaces)) {
      throw UsageError(
          message("this output would replace %1, which the grid is made from; give it another name",
                  source.filename().string())
              .in(path.string()));
    }
  }
}

Warnings export_blocks(std::span<const Pipeline> blocks, const std::filesystem::path& path,
                       const ExportOptions& options, const Progress& progress) {
  const Project& project = blocks.front().project();
  check_sources_are_spared(project, {}, path, options);
  const bool smooths = names_a_bed(project.bed) && !project.bed.rx0 &&
                       require_format(Use::write_grid, path, options.format).name == "roms";
  if (blocks.size() == 1 && !smooths) {
    // A mesh may be huge, so it is copied only if it must change, or lie beside others.
    return write_meshes({&latest_mesh(blocks[0]), 1}, project.outline.frame, path, options,
                        progress);
  }
  std::vector<Mesh> meshes;
  for (const Pipeline& block : blocks) {
    meshes.push_back(latest_mesh(block));
    if (smooths) {
      smooth_depths(meshes.back(), project.outline.frame, roms_rx0, {.stop = progress.stop});
    }
  }
  return write_meshes(meshes, project.outline.frame, path, options, progress);
}

Warnings export_grid(const Pipeline& pipeline, const std::filesystem::path& path,
                     const Progress& progress) {
  return export_blocks({&pipeline, 1}, path, options_for_output(pipeline.project().output, path),
                       progress);
}

}  // namespace trama

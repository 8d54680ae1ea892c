#include "project/files.h"

#include <algorithm>
#include <utility>

#include "io/formats.h"
#include "io/raster/raster_shore.h"
#include "project/options.h"

namespace trama {

Project project_of_grid(Grid grid, const Frame& frame) {
  return {.outline = {.shore = boundary_ring(grid), .frame = frame},
          .imported_grid = std::make_shared<const Grid>(std::move(grid))};
}

bool names_a_grid(const std::filesystem::path& path) {
  return find_format(Use::read_grid, path) != nullptr &&
         find_format(Use::read_outline, path) == nullptr && !names_a_raster(path);
}

const Mesh& latest_mesh(const Pipeline& pipeline) {
  if (!pipeline.optimized() && !pipeline.tfi()) {
    throw Error(message("there is no grid yet; generate one first"));
  }
  return pipeline.optimized() ? *pipeline.optimized() : *pipeline.tfi();
}

OpenedFile open_file(const std::filesystem::path& path, const ReadOptions& options) {
  if (find_format(Use::read_project, path) != nullptr) {
    return open_project(path);
  }
  if (names_a_grid(path)) {
    GridFile file = read_grid(path, options);
    if (file.blocks.size() > 1) {
      file.warnings.push_back(message("only the first of its %1 blocks is opened; trama-cli "
                                      "optimize works on them all",
                                      file.blocks.size())
                                  .in(path.string()));
    }
    Pipeline pipeline(project_of_grid(std::move(file.blocks.at(0)), file.frame));
    pipeline.run(Stage::tfi);
    return {.pipeline = std::move(pipeline), .warnings = std::move(file.warnings)};
  }
  OutlineFile file = read_outline(path, options);
  Project project{.outline = std::move(file.outline)};
  if (names_a_raster(path)) {
    project.bed = bed_of_raster(path, options);
  }
  return {Pipeline(std::move(project)), std::move(file.features), file.feature,
          std::move(file.warnings)};
}

}  // namespace trama

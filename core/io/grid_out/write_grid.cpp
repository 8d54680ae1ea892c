#include <algorithm>
#include <cmath>
#include <vector>

#include "io/common/names.h"
#include "io/formats.h"
#include "io/grid_out/export.h"
#include "io/naming_file.h"

namespace trama {
namespace {

constexpr double projection_share = 0.3;  // Of the progress.

const FormatRow& checked_format(const std::filesystem::path& path, const ExportOptions& options) {
  const FormatRow& format = require_format(Use::write_grid, path, options.format);
  for (const std::string& name : options.side_names) {
    check_side_name(name);
    if (format.check_name != nullptr) {
      format.check_name(name);
    }
  }
  return format;
}

void check_block(const Grid& grid) {
  grid.validate();
  for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
    if (!std::isfinite(grid.nodes[k].x) || !std::isfinite(grid.nodes[k].y)) {
      throw Error(message("node (%1, %2) of the grid is not finite", k % grid.ni, k / grid.ni));
    }
  }
}

void check_blocks(std::span<const Grid> blocks, const FormatRow& format) {
  if (blocks.empty()) {
    throw Error(message("there is no grid to write"));
  }
  if (format.one_block && blocks.size() > 1) {
    throw Error(message("a %1 file holds one block, and this grid has %2; use .p3d, .cgns or .msh",
                        format.extensions[0], blocks.size()));
  }
  std::ranges::for_each(blocks, check_block);
}

// In a few systems, such as Krovak's, x and y are the other way round.
bool is_mirrored(const Grid& grid, const Grid& projected) {
  return signed_area(boundary_ring(grid)) > 0 && signed_area(boundary_ring(projected)) < 0;
}

std::vector<Grid> in_output_coordinates(std::span<const Grid> plane, const Frame& frame,
                                        const std::string& crs, const Progress& progress) {
  std::vector<Grid> blocks(plane.begin(), plane.end());
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const double share = 1 / static_cast<double>(blocks.size());
    const double done = share * static_cast<double>(b);
    project(blocks[b].nodes, frame, crs, progress.part(done, done + share));
  }
  return blocks;
}

}  // namespace

void check_grid_output(const std::filesystem::path& path, const ExportOptions& options) {
  checked_format(path, options);
}

Warnings write_grid(std::span<const Grid> blocks, const Frame& frame,
                    const std::filesystem::path& path, const ExportOptions& options,
                    const Progress& progress) {
  const FormatRow& format = checked_format(path, options);
  return naming_file(path, [&] {
    check_blocks(blocks, format);
    const bool projects = !frame.plane.empty() || !options.crs.empty();
    const double share = projects ? projection_share : 0;
    const std::vector<Grid> projected =
        projects ? in_output_coordinates(blocks, frame, options.crs, progress.part(0, share))
                 : std::vector<Grid>();
    Warnings warnings;
    format.write_grid({.blocks = projects ? projected : blocks,
                       .plane = blocks,
                       .frame = frame,
                       .crs = options.crs.empty() ? frame.crs : options.crs,
                       .side_names = options.side_names,
                       .path = path,
                       .progress = progress.part(share, 1),
                       .warnings = warnings});
    if (projects && is_mirrored(blocks[0], projected[0])) {
      warnings.push_back(
          message("the cells run clockwise in this coordinate system, which a solver may refuse; "
                  "choose another with --output-crs"));
    }
    name_file(warnings, path);
    return warnings;
  });
}

void write_grid(const Grid& grid, const std::filesystem::path& path) {
  write_grid({&grid, 1}, {}, path);
}

}  // namespace trama

#include <algorithm>
#include <cmath>
#include <vector>

#include "grid/topology.h"
#include "io/common/names.h"
#include "io/formats.h"
#include "io/grid_out/cautions.h"
#include "io/grid_out/export.h"
#include "io/naming_file.h"

namespace trama {
namespace {

void check_boundary_name(const std::string& name, const FormatRow& format) {
  check_side_name(name);
  if (format.check_name != nullptr) {
    format.check_name(name);
  }
}

const FormatRow& checked_format(const std::filesystem::path& path, const ExportOptions& options) {
  const FormatRow& format = require_format(Use::write_grid, path, options.format);
  for (const std::string& name : options.side_names) {
    check_boundary_name(name, format);
  }
  return format;
}

void check_field(const Grid& grid, const Field& field) {
  check_name_is_word(field.name, "Trama");
  for (std::size_t k = 0; k < field.values.size(); ++k) {
    if (!std::isfinite(field.values[k]) &&
        (field.location == Field::Location::nodes ? is_wet(grid, k)
                                                  : grid.masked.empty() || grid.masked[k] == 0)) {
      throw Error(message("value %1 of the field \"%2\" is not finite", k, field.name));
    }
  }
}

void check_block(const Mesh& mesh, const FormatRow& format) {
  mesh.validate();
  const Grid& grid = mesh.grid;
  for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
    if (!std::isfinite(grid.nodes[k].x) || !std::isfinite(grid.nodes[k].y)) {
      throw Error(message("node (%1, %2) of the grid is not finite", k % grid.ni, k / grid.ni));
    }
  }
  for (const NamedBoundary& boundary : mesh.boundaries) {
    check_boundary_name(boundary.name, format);
  }
  for (const Field& field : mesh.fields) {
    check_field(grid, field);
  }
}

void check_blocks(std::span<const Mesh> blocks, const FormatRow& format) {
  if (blocks.empty()) {
    throw Error(message("there is no grid to write"));
  }
  if (format.one_block && blocks.size() > 1) {
    throw Error(message("a %1 file holds one block, and this grid has %2; use .p3d, .cgns or .msh",
                        format.extensions[0], blocks.size()));
  }
  for (const Mesh& mesh : blocks) {
    check_block(mesh, format);
  }
}

}  // namespace

void check_grid_output(const std::filesystem::path& path, const ExportOptions& options) {
  checked_format(path, options);
}

Warnings write_meshes(std::span<const Mesh> blocks, const Frame& frame,
                      const std::filesystem::path& path, const ExportOptions& options,
                      const Progress& progress) {
  const FormatRow& format = checked_format(path, options);
  return naming_file(path, [&] {
    check_blocks(blocks, format);
    const Rim rim(blocks, options.side_names);
    if (rim.edges().empty()) {
      throw Error(
          message("every cell lies on an island, so there is none to write; use a finer grid"));
    }
    Warnings warnings;
    if (options.format.empty() && format.name == "roms" && path.stem().string().ends_with("_net")) {
      warnings.push_back(
          message("this is a ROMS file, though its name is like D-Flow FM's; for that model write "
                  "UGRID (--format ugrid)"));
    }
    const GridExport job{.blocks = blocks,
                         .rim = rim,
                         .frame = frame,
                         .crs = options.crs.empty() ? frame.crs : options.crs,
                         .side_names = options.side_names,
                         .whole_blocks = options.blocks && !format.one_block,
                         .path = path,
                         .progress = progress,
                         .warnings = warnings};
    add_cautions(job, format);
    format.write_grid(job);
    name_file(warnings, path);
    return warnings;
  });
}

Warnings write_grid(std::span<const Grid> blocks, const Frame& frame,
                    const std::filesystem::path& path, const ExportOptions& options,
                    const Progress& progress) {
  std::vector<Mesh> meshes;
  for (const Grid& grid : blocks) {
    meshes.push_back({.grid = grid});
  }
  return write_meshes(meshes, frame, path, options, progress);
}

void write_grid(const Grid& grid, const std::filesystem::path& path) {
  write_grid({&grid, 1}, {}, path);
}

}  // namespace trama

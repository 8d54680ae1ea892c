#include <algorithm>
#include <cmath>
#include <vector>

#include "io/formats.h"
#include "io/grid/export.h"
#include "io/grid/names.h"

namespace trama {
namespace {

// A projection takes some milliseconds for this many, so that a stop is prompt.
constexpr std::size_t nodes_projected_at_once = 1 << 16;
constexpr double projection_share = 0.3;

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

std::vector<Grid> in_output_coordinates(std::span<const Grid> plane, const Frame& frame,
                                        const std::string& crs, const Progress& progress) {
  std::vector<Grid> blocks(plane.begin(), plane.end());
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const std::span<Point> nodes = blocks[b].nodes;
    for (std::size_t first = 0; first < nodes.size(); first += nodes_projected_at_once) {
      progress.advance(static_cast<double>(b * nodes.size() + first) /
                       static_cast<double>(blocks.size() * nodes.size()));
      const std::size_t count = std::min(nodes_projected_at_once, nodes.size() - first);
      from_plane(frame, nodes.subspan(first, count), crs);
    }
  }
  return blocks;
}

}  // namespace

std::size_t GridExport::node_count() const {
  std::size_t count = 0;
  for (const Grid& grid : blocks) {
    count += grid.nodes.size();
  }
  return count;
}

bool GridExport::has_mask() const {
  return std::ranges::any_of(blocks, [](const Grid& grid) {
    return std::ranges::any_of(grid.masked, [](std::uint8_t masked) { return masked != 0; });
  });
}

std::string GridExport::unused_name(std::string wanted) const {
  while (std::ranges::any_of(side_names, [&](const auto& name) { return alike(name, wanted); })) {
    wanted += '_';
  }
  return wanted;
}

void check_grid_output(const std::filesystem::path& path, const ExportOptions& options) {
  checked_format(path, options);
}

Warnings write_grid(std::span<const Grid> blocks, const Frame& frame,
                    const std::filesystem::path& path, const ExportOptions& options,
                    const Progress& progress) {
  const FormatRow& format = checked_format(path, options);
  if (blocks.empty()) {
    throw Error(message("there is no grid to write").in(path.string()));
  }
  if (format.one_block && blocks.size() > 1) {
    throw Error(message("%1 holds one block, and this grid has %2; use Plot3D, CGNS or Gmsh",
                        format.title, blocks.size())
                    .in(path.string()));
  }
  std::ranges::for_each(blocks, check_block);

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
  for (Message& warning : warnings) {
    warning = warning.in(path.string());
  }
  return warnings;
}

void write_grid(const Grid& grid, const std::filesystem::path& path) {
  write_grid({&grid, 1}, {}, path);
}

}  // namespace trama

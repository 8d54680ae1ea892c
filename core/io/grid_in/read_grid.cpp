#include <algorithm>
#include <cmath>
#include <utility>

#include "base/limits.h"
#include "io/formats.h"
#include "io/from_memory.h"
#include "io/geo/frame.h"
#include "io/grid_in/readers.h"
#include "io/naming_file.h"
#include "io/read/text.h"
#include "io/read/words.h"

namespace trama {
namespace {

void check_coordinates(const Grid& grid) {
  for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
    const Point node = grid.nodes[k];
    if (!(std::abs(node.x) + std::abs(node.y) <= limits::largest_coordinate)) {
      throw Error(message("node (%1, %2) is %3, which is not finite or is past the limit of %4",
                          k % grid.ni, k / grid.ni, node, limits::largest_coordinate));
    }
  }
}

void project_blocks(GridFile& file, const std::string& own_crs, const std::string& asked_crs) {
  if (folded(asked_crs) == "plane") {
    return;
  }
  if (!own_crs.empty() && !asked_crs.empty() && folded(own_crs) != folded(asked_crs)) {
    file.warnings.push_back(
        message("the file names its own coordinate system, %1, so %2 was not used",
                excerpt(own_crs), excerpt(asked_crs)));
  }
  file.frame = frame_around(own_crs.empty() ? asked_crs : own_crs, boundary_ring(file.blocks[0]));
  for (Grid& grid : file.blocks) {
    to_plane(file.frame, grid.nodes);
  }
}

template <typename Value>
void reverse_rows(std::vector<Value>& values, std::size_t row_length) {
  const std::size_t rows = values.size() / row_length;
  for (std::size_t row = 0; row < rows / 2; ++row) {
    Value* lower = &values[row * row_length];
    std::swap_ranges(lower, lower + row_length, &values[(rows - 1 - row) * row_length]);
  }
}

// Reversing j, unlike exchanging i and j, keeps the size that the user knows.
void turn_counter_clockwise(GridFile& file) {
  for (std::size_t b = 0; b < file.blocks.size(); ++b) {
    Grid& grid = file.blocks[b];
    if (signed_area(boundary_ring(grid)) < 0) {
      reverse_rows(grid.nodes, grid.ni);
      reverse_rows(grid.masked, grid.ni - 1);
      file.warnings.push_back(
          file.blocks.size() == 1
              ? message("the grid runs clockwise; j was reversed to turn it counter-clockwise")
              : message("block %1 runs clockwise; j was reversed to turn it counter-clockwise",
                        b + 1));
    }
  }
}

}  // namespace

GridFile grid_file_of(StoredGrid stored, const ReadOptions& options) {
  GridFile file{.blocks = std::move(stored.blocks), .warnings = std::move(stored.warnings)};
  std::ranges::for_each(file.blocks, check_coordinates);
  project_blocks(file, stored.crs, options.crs);
  turn_counter_clockwise(file);
  return file;
}

GridFile read_grid(const std::filesystem::path& path, const ReadOptions& options) {
  const FormatRow& format = require_format(Use::read_grid, path);
  require_readable(path);
  return naming_file(path, [&] {
    if (std::error_code not_a_file; std::filesystem::file_size(path, not_a_file) == 0) {
      throw Error(message("the file is empty"));
    }
    GridFile file = grid_file_of(format.read_grid(path), options);
    name_file(file.warnings, path);
    return file;
  });
}

}  // namespace trama

#include <algorithm>
#include <utility>

#include "io/formats.h"
#include "io/grid/readers.h"

namespace trama {
namespace {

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

GridFile read_grid(const std::filesystem::path& path, const ReadOptions& options) {
  const FormatRow& format = require_format(Use::read_grid, path);
  try {
    StoredGrid stored = format.read_grid(path);
    GridFile file{.blocks = std::move(stored.blocks),
                  .frame = {.crs = stored.crs.empty() ? options.crs : stored.crs},
                  .warnings = std::move(stored.warnings)};
    turn_counter_clockwise(file);
    for (Message& warning : file.warnings) {
      warning = warning.in(path.string());
    }
    return file;
  } catch (const UsageError&) {
    throw;
  } catch (const Error& error) {
    throw error.cause().place.file.empty() ? Error(error.cause().in(path.string())) : error;
  }
}

}  // namespace trama

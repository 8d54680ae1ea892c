// Delft3D counts cells from (M, N) = (2, 2), with a ring of inactive ones around them. An enclosure
// is closed polygons through inactive cells, and only cells strictly inside are active. A .dry file
// lists lines of further inactive cells. All their edges run at multiples of 45 degrees.

#include "io/grid_in/enclosure.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>

#include "grid/topology.h"
#include "io/grid_in/number_stream.h"
#include "io/grid_in/source.h"
#include "io/naming_file.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// Counted from 0, with the outer ring.
struct FlowCell {
  std::ptrdiff_t m = 0;
  std::ptrdiff_t n = 0;

  bool operator==(const FlowCell&) const = default;
};

/// A flag for each of Delft3D's cells.
class FlowFlags {
 public:
  explicit FlowFlags(const Grid& grid) : row_(grid.ni + 1), flags_(row_ * (grid.nj + 1)) {}

  std::uint8_t& operator[](FlowCell cell) {
    return flags_[static_cast<std::size_t>(cell.n) * row_ + static_cast<std::size_t>(cell.m)];
  }
  [[nodiscard]] bool at(std::size_t m, std::size_t n) const { return flags_[n * row_ + m] != 0; }

 private:
  std::size_t row_;
  std::vector<std::uint8_t> flags_;
};

/// Calls `visit` with the numbers of each line that has any.
void each_line_of_indices(const std::filesystem::path& path, const auto& visit) {
  const std::string text = grid_text(path);
  for (Lines lines(text); lines.advance();) {
    NumberStream numbers(lines.line(), lines.number());
    if (!trimmed(lines.line()).starts_with('*') && !numbers.at_end()) {
      visit(numbers);
    }
  }
}

std::optional<FlowCell> next_flow_cell(NumberStream& numbers, const Grid& grid) {
  const double m = numbers.next() - 1;
  const double n = numbers.next() - 1;
  if (!is_count(m) || !is_count(n) || m > static_cast<double>(grid.ni) ||
      n > static_cast<double>(grid.nj)) {
    return std::nullopt;
  }
  return FlowCell{static_cast<std::ptrdiff_t>(m), static_cast<std::ptrdiff_t>(n)};
}

/// Calls `visit` for each step on the way, with the cells before and after it.
void walk_cells(FlowCell from, FlowCell to, std::size_t line, const auto& visit) {
  const std::ptrdiff_t across = std::abs(to.m - from.m);
  const std::ptrdiff_t up = std::abs(to.n - from.n);
  if (across != 0 && up != 0 && across != up) {
    throw Error(message("the line from (%1, %2) to (%3, %4) runs at no multiple of 45 degrees, "
                        "which Delft3D refuses too; correct it",
                        from.m + 1, from.n + 1, to.m + 1, to.n + 1)
                    .in({}, line));
  }
  while (from != to) {
    const FlowCell next{from.m + std::clamp<std::ptrdiff_t>(to.m - from.m, -1, 1),
                        from.n + std::clamp<std::ptrdiff_t>(to.n - from.n, -1, 1)};
    visit(from, next);
    from = next;
  }
}

void apply_enclosure(const std::filesystem::path& path, Grid& grid) {
  FlowFlags walls(grid);
  FlowFlags crossings(grid);
  std::optional<FlowCell> start;
  FlowCell from;
  bool is_empty = true;
  each_line_of_indices(path, [&](NumberStream& numbers) {
    const std::optional<FlowCell> to = next_flow_cell(numbers, grid);
    if (!to) {
      throw Error(message("this enclosure is larger than its grid of %1 by %2 nodes; correct it, "
                          "or move it away",
                          grid.ni, grid.nj)
                      .in({}, numbers.line()));
    }
    if (start) {
      walk_cells(from, *to, numbers.line(), [&](FlowCell a, FlowCell b) {
        walls[b] = 1;
        // A step between two rows is met by a ray just above the lower.
        crossings[a.n < b.n ? a : b] ^= a.n == b.n ? 0 : 1;
      });
    }
    start = !start ? to : start == to ? std::nullopt : start;
    from = *to;
    is_empty = false;
  });
  if (start || is_empty) {
    throw Error(message("the enclosure does not end at its first point; close it"));
  }
  std::vector<std::uint8_t> mask(grid.cell_count());
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    bool inside = false;
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      inside = inside != crossings.at(i, j + 1);
      mask[j * (grid.ni - 1) + i] = !inside || walls.at(i + 1, j + 1) ? 1 : 0;
    }
  }
  add_mask(grid, mask);
}

void apply_dry_points(const std::filesystem::path& path, Grid& grid) {
  FlowFlags dry(grid);
  each_line_of_indices(path, [&](NumberStream& numbers) {
    const std::optional<FlowCell> from = next_flow_cell(numbers, grid);
    const std::optional<FlowCell> to = next_flow_cell(numbers, grid);
    if (!from || !to) {
      throw Error(message("these dry points lie outside their grid of %1 by %2 nodes; correct "
                          "them, or move the file away",
                          grid.ni, grid.nj)
                      .in({}, numbers.line()));
    }
    dry[*from] = 1;
    walk_cells(*from, *to, numbers.line(), [&](FlowCell, FlowCell next) { dry[next] = 1; });
  });
  std::vector<std::uint8_t> mask(grid.cell_count());
  for (std::size_t k = 0; k < mask.size(); ++k) {
    mask[k] = dry.at(k % (grid.ni - 1) + 1, k / (grid.ni - 1) + 1) ? 1 : 0;
  }
  add_mask(grid, mask);
}

}  // namespace

void apply_enclosure_and_dry_points(const std::filesystem::path& grd, Grid& grid) {
  const auto apply = [&](const char* lower, const char* upper, const auto& mask_by) {
    const auto path =
        std::filesystem::path(grd).replace_extension(grd.extension() == ".GRD" ? upper : lower);
    if (std::error_code ignored; std::filesystem::exists(path, ignored)) {
      naming_file(path, [&] {
        mask_by(path, grid);
        if (!grid.masked.empty() && std::ranges::count(grid.masked, 0) == 0) {
          throw Error(message("this leaves no cell of the grid wet; correct it, or move it away"));
        }
      });
    }
  };
  apply(".enc", ".ENC", apply_enclosure);
  apply(".dry", ".DRY", apply_dry_points);
}

}  // namespace trama

#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "io/grid_out/export.h"
#include "io/text_file.h"

namespace trama {

/// Delft3D-FLOW's account of which cells are water, in which cell (i, j) is (M, N) =
/// (i + 2, j + 2). The model computes the cells that are strictly inside the enclosure's polygons
/// and are no dry points.
class Enclosure {
 public:
  explicit Enclosure(const Grid& grid);

  /// Whether the model needs the coordinates of `node`: it is wet, or keeps two polygons apart.
  [[nodiscard]] bool holds(std::size_t node) const { return held_[node]; }
  [[nodiscard]] bool holds_dry_nodes() const { return holds_dry_nodes_; }
  [[nodiscard]] bool has_dry_points() const { return !dry_points_.empty(); }

  void write_polygons(TextFile& file) const;
  void write_dry_points(TextFile& file) const;
  /// The open boundaries, as straight sections of water levels along the polygons.
  void write_boundaries(TextFile& file, const GridExport& job) const;

 private:
  [[nodiscard]] bool encloses(CellIndex cell) const;

  const Grid& grid_;
  std::vector<bool> held_;
  bool holds_dry_nodes_ = false;
  std::vector<CellIndex> dry_points_;
};

/// With at least one blank before it.
void append_right_aligned(Text& text, std::string_view word, std::size_t width);

}  // namespace trama

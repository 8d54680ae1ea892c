#pragma once

#include <cstddef>
#include <vector>

#include "grid/rectangles.h"
#include "io/grid_out/export.h"

namespace trama {

/// A structured block as a file holds it: a whole array, or one rectangle of its wet cells.
/// Runs count the zone's own nodes from 0.
struct Zone {
  /// Edges in a row, that all face one side. `nodes` runs the way i or j grows.
  struct Run {
    std::size_t side = 0;
    NodeRun nodes{};
  };

  struct Patch {
    Run run{};
    std::size_t boundary = 0;  ///< Among the rim's.
  };

  /// One half of a joint; the other zone has the other half.
  struct Link {
    Run run{};
    std::size_t zone = 0;
    std::size_t side = 0;   ///< Of that zone.
    NodeRun nodes{};        ///< Of that zone, in the order of `run`'s.
    bool is_first = false;  ///< True in one of the two halves.
  };

  std::size_t block = 0;
  Rectangle box{};
  std::size_t row_length = 0;    ///< The block's `ni`.
  std::vector<Patch> patches{};  ///< By boundary. Beside masked cells they lie within the zone.
  std::vector<Link> links{};

  [[nodiscard]] std::size_t node_count() const { return box.ni * box.nj; }
  [[nodiscard]] std::size_t cell_count() const { return (box.ni - 1) * (box.nj - 1); }
  /// The block's index of the zone's kth node, or cell.
  [[nodiscard]] std::size_t node(std::size_t k) const {
    return (box.j + k / box.ni) * row_length + box.i + k % box.ni;
  }
  [[nodiscard]] std::size_t cell(std::size_t k) const {
    return (box.j + k / (box.ni - 1)) * (row_length - 1) + box.i + k % (box.ni - 1);
  }
};

/// In the order of their blocks.
[[nodiscard]] std::vector<Zone> zones(const GridExport& job);

/// Whether the zones of `job` have masked cells.
[[nodiscard]] inline bool zones_have_mask(const GridExport& job) {
  return !job.whole_blocks && job.has_mask();
}

/// Whether zone `k` is the first of its block, where a writer fetches that block's arrays.
[[nodiscard]] inline bool starts_block(const std::vector<Zone>& all, std::size_t k) {
  return k == 0 || all[k].block != all[k - 1].block;
}

}  // namespace trama

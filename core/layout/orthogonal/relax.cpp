#include "layout/orthogonal/relax.h"

#include <algorithm>
#include <climits>
#include <numeric>

#include "base/parallel.h"
#include "layout/orthogonal/fill_in.h"
#include "layout/orthogonal/shore_pull.h"

namespace trama::orthogonal {
namespace {

// A larger net is cut into tiles that stay in the cache, and that threads can share.
constexpr std::size_t most_nodes_in_one_tile = 100'000;
constexpr std::size_t tile_side = 64;
// A node's terms involve cells this far away.
constexpr std::size_t tile_halo = 2;
// Between two looks at the shore and at the cells' sizes.
constexpr int steps_between_looks = 20;

constexpr std::uint8_t of_a_dry_cell = 1;
constexpr std::uint8_t of_a_wet_cell = 2;

/// The nodes [begin, end) along one index.
struct NodeSpan {
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] bool holds(std::size_t k) const { return k >= begin && k < end; }
  [[nodiscard]] NodeSpan with_halo(std::size_t count) const {
    return {begin - std::min(begin, tile_halo), std::min(end + tile_halo, count)};
  }
};

class Relaxer {
 public:
  Relaxer(Net& net, const ShoreIndex& shore, std::vector<std::uint8_t> seeds,
          const Relaxation& relaxation)
      : net_(net),
        grid_(net.grid),
        shore_(shore),
        relaxation_(relaxation),
        steps_(steps_from(std::move(seeds), grid_.ni - 1)),
        moves_(grid_.nodes.size()),
        is_held_(grid_.nodes.size()) {
    // Cells farther away share no node with one that moves.
    const int reach =
        relaxation.drags_land ? INT_MAX : std::max(relaxation.wet_reach, relaxation.dry_reach) + 1;
    for (std::size_t j = 0, cell = 0; j + 1 < grid_.nj; ++j) {
      for (std::size_t i = 0; i + 1 < grid_.ni; ++i, ++cell) {
        if (steps_[cell] > reach) {
          continue;
        }
        const bool wet = grid_.masked[cell] == 0;
        const bool moves = steps_[cell] <= (wet ? relaxation.wet_reach : relaxation.dry_reach);
        const std::size_t first = j * grid_.ni + i;
        for (std::size_t k = 0; k < 4 && (wet || moves); ++k) {
          const std::size_t node = first + k % 2 + k / 2 * grid_.ni;
          // A node of a wet cell moves only with a wet cell.
          const std::uint8_t kind = wet ? of_a_wet_cell : of_a_dry_cell;
          if (kind >= is_held_[node]) {
            moves_[node] = moves || (kind == is_held_[node] && moves_[node] != 0);
            is_held_[node] = kind;
          }
        }
      }
    }
  }

  [[nodiscard]] const std::vector<std::uint8_t>& steps() const { return steps_; }
  /// The nodes that a wet cell or a moving one has, if the land is dragged.
  [[nodiscard]] const std::vector<std::uint8_t>& held_nodes() const { return is_held_; }

  void relax_tile(NodeSpan columns, NodeSpan rows, Tile& tile, const Progress& progress) {
    if (!moves_any(columns, rows)) {
      return;
    }
    const NodeSpan all_columns = columns.with_halo(grid_.ni);
    const NodeSpan all_rows = rows.with_halo(grid_.nj);
    // Places that do not count surround the tile, and each row has room for a last run.
    tile.stride = all_columns.end - all_columns.begin + Tile::run_length + 1;
    tile.reset((all_rows.end - all_rows.begin + 2) * tile.stride);
    const auto for_nodes = [&](const auto& visit) {
      for (std::size_t j = all_rows.begin; j < all_rows.end; ++j) {
        for (std::size_t i = all_columns.begin; i < all_columns.end; ++i) {
          visit(i, j, (j - all_rows.begin + 1) * tile.stride + i - all_columns.begin + 1);
        }
      }
    };
    const Point origin = grid_.at(std::midpoint(columns.begin, columns.end - 1),
                                  std::midpoint(rows.begin, rows.end - 1));
    const double unit = *std::max_element(net_.widths.begin(), net_.widths.end());
    ShorePull pull(shore_, origin, unit, relaxation_.pull, relaxation_.softness);
    for_nodes([&](std::size_t i, std::size_t j, std::size_t k) {
      tile.node.x[k] = static_cast<float>((grid_.at(i, j).x - origin.x) / unit);
      tile.node.y[k] = static_cast<float>((grid_.at(i, j).y - origin.y) / unit);
      tile.is_free[k] = columns.holds(i) && rows.holds(j) && moves_[j * grid_.ni + i] != 0 ? 1 : 0;
      if (i + 1 < all_columns.end && j + 1 < all_rows.end) {
        load_cell(i, j, k, unit, tile, pull);
      }
      const bool counts = tile.is_free[k] + tile.weight[k] > 0;
      if (counts && (tile.runs.empty() || k >= tile.runs.back() + Tile::run_length)) {
        tile.runs.push_back(k);
      }
    });

    for (int step = 0; step < relaxation_.steps; ++step) {
      if (step % steps_between_looks == 0) {
        progress.check();
        tile.choose_steps(relaxation_.stiffness);
        pull.look(tile);
      }
      pull.apply(tile);
      tile.descend(relaxation_.stiffness);
    }

    for_nodes([&](std::size_t i, std::size_t j, std::size_t k) {
      if (tile.is_free[k] == 0 || !std::isfinite(tile.node.x[k] + tile.node.y[k])) {
        return;
      }
      // Only the move is rounded, so a node that rests stays exactly where it was.
      const Point before = (grid_.at(i, j) - origin) / unit;
      grid_.at(i, j) += unit * Point{tile.node.x[k] - static_cast<float>(before.x),
                                     tile.node.y[k] - static_cast<float>(before.y)};
    });
  }

 private:
  [[nodiscard]] float weight_of(std::size_t cell) const {
    if (grid_.masked[cell] == 0) {
      return steps_[cell] <= relaxation_.wet_reach + static_cast<int>(tile_halo) ? 1 : 0;
    }
    // A layer of cells that cannot move joins the moving land smoothly to the rest.
    const int halo = relaxation_.drags_land ? 0 : 1;
    return steps_[cell] <= relaxation_.dry_reach + halo ? relaxation_.dry_weight : 0;
  }

  [[nodiscard]] bool moves_any(NodeSpan columns, NodeSpan rows) const {
    for (std::size_t j = rows.begin; j < rows.end; ++j) {
      const std::uint8_t* row = &moves_[j * grid_.ni];
      if (std::find(row + columns.begin, row + columns.end, 1) != row + columns.end) {
        return true;
      }
    }
    return false;
  }

  void load_cell(std::size_t i, std::size_t j, std::size_t k, double unit, Tile& tile,
                 ShorePull& pull) const {
    const std::size_t cell = j * (grid_.ni - 1) + i;
    tile.weight[k] = weight_of(cell);
    if (tile.weight[k] == 0) {
      return;
    }
    tile.per_size.x[k] = static_cast<float>(unit / net_.widths[i]);
    tile.per_size.y[k] = static_cast<float>(unit / net_.heights[j]);
    if (relaxation_.pull > 0 && grid_.masked[cell] == 0) {
      const std::array corners{k, k + 1, k + tile.stride + 1, k + tile.stride};
      for (std::size_t edge = 0; edge < 4; ++edge) {
        if (faces_land(grid_, i, j, edge)) {
          pull.add_edge(corners[edge], corners[(edge + 1) % 4],
                        1 / (edge % 2 == 0 ? tile.per_size.y[k] : tile.per_size.x[k]));
        }
      }
    }
  }

  Net& net_;
  Grid& grid_;
  const ShoreIndex& shore_;
  const Relaxation& relaxation_;
  std::vector<std::uint8_t> steps_;
  std::vector<std::uint8_t> moves_, is_held_;
};

std::vector<NodeSpan> tile_spans(std::size_t count, int turn) {
  std::vector<NodeSpan> spans{{0, std::min(turn % 2 == 0 ? tile_side : tile_side / 2, count)}};
  while (spans.back().end < count) {
    spans.push_back({spans.back().end, std::min(spans.back().end + tile_side, count)});
  }
  return spans;
}

}  // namespace

std::vector<std::uint8_t> relax(Net& net, const ShoreIndex& shore, std::vector<std::uint8_t> seeds,
                                const Relaxation& relaxation, const Progress& progress) {
  Grid& grid = net.grid;
  const std::vector<Point> before = relaxation.drags_land ? grid.nodes : std::vector<Point>{};
  Relaxer relaxer(net, shore, std::move(seeds), relaxation);
  if (grid.nodes.size() <= most_nodes_in_one_tile) {
    Tile tile;
    relaxer.relax_tile({0, grid.ni}, {0, grid.nj}, tile, progress);
  } else {
    const std::vector<NodeSpan> columns = tile_spans(grid.ni, relaxation.turn);
    const std::vector<NodeSpan> rows = tile_spans(grid.nj, relaxation.turn);
    // Rows of tiles that are not neighbours read nothing that the other writes.
    for (std::size_t first = 0; first < 2; ++first) {
      parallel_for((rows.size() + 1 - first) / 2, 1, [&](std::size_t k, std::size_t /*end*/) {
        Tile tile;
        for (const NodeSpan span : columns) {
          relaxer.relax_tile(span, rows[first + 2 * k], tile, progress);
        }
      });
    }
  }
  if (before.empty()) {
    return relaxer.steps();
  }
  std::vector<Point> moves(before.size());
  std::transform(grid.nodes.begin(), grid.nodes.end(), before.begin(), moves.begin(),
                 [](Point after, Point was) { return after - was; });
  fill_in(moves, relaxer.held_nodes(), grid.ni);
  for (std::size_t node = 0; node < moves.size(); ++node) {
    grid.nodes[node] += relaxer.held_nodes()[node] != 0 ? Point{} : moves[node];
  }
  return relaxer.steps();
}

}  // namespace trama::orthogonal

#include "layout/orthogonal/starts.h"

#include <algorithm>
#include <array>

#include "base/box.h"
#include "grid/topology.h"
#include "layout/orthogonal/fill_in.h"

namespace trama::orthogonal {
namespace {

// Dry cells on every side of the array.
constexpr std::size_t start_margin = 2;
// Layers of dry nodes that go straight on from the wet ones. Those beyond are only filled in.
constexpr int straight_layers = 2;

// Across fewer, lines on both ends of the water would leave the cells far from square. A node
// then lies in its middle, lest it vanish within one cell.
constexpr double least_cells_to_snap = 3;

Net dry_net(std::size_t columns, std::size_t rows, double size) {
  Grid grid{columns + 2 * start_margin + 1, rows + 2 * start_margin + 1};
  grid.nodes.resize(grid.ni * grid.nj);
  grid.masked.assign(grid.cell_count(), 1);
  std::vector<double> widths(grid.ni - 1, size);
  std::vector<double> heights(grid.nj - 1, size);
  return {std::move(grid), std::move(widths), std::move(heights)};
}

/// Gives each node beside the known ones the mean of where their lines and cells lead.
void add_layer(Grid& grid, std::vector<std::uint8_t>& known) {
  const std::vector<std::uint8_t> before = known;
  const auto has = [&](std::size_t i, std::size_t j) {
    return i < grid.ni && j < grid.nj && before[j * grid.ni + i] != 0;
  };
  constexpr auto back = ~std::size_t{0};
  constexpr std::array<std::array<std::size_t, 2>, 4> ways{{{1, 0}, {0, 1}, {back, 0}, {0, back}}};
  for (std::size_t j = 0; j < grid.nj; ++j) {
    for (std::size_t i = 0; i < grid.ni; ++i) {
      Point sum;
      double count = 0;
      for (std::size_t k = 0; k < 4 && !has(i, j); ++k) {
        const auto [di, dj] = ways[k];
        const auto [ti, tj] = ways[(k + 1) % 4];
        if (has(i + di, j + dj) && has(i + 2 * di, j + 2 * dj)) {
          sum += 2 * grid.at(i + di, j + dj) - grid.at(i + 2 * di, j + 2 * dj);
          ++count;
        }
        if (has(i + di, j + dj) && has(i + ti, j + tj) && has(i + di + ti, j + dj + tj)) {
          sum +=
              grid.at(i + di, j + dj) + grid.at(i + ti, j + tj) - grid.at(i + di + ti, j + dj + tj);
          ++count;
        }
      }
      if (count > 0) {
        grid.at(i, j) = sum / count;
        known[j * grid.ni + i] = 1;
      }
    }
  }
}

}  // namespace

Net squares_over(const Water& water, double size, const Chart& chart) {
  Box box;
  for (const Point vertex : water.rings[0]) {
    box.add(chart.to_chart(vertex));
  }
  // The narrower way is rounded first, and the other keeps the cells' area.
  const Point extent = box.size();
  const auto [narrow, wide] = std::minmax(extent.x, extent.y);
  const bool snaps = narrow >= least_cells_to_snap * size;
  const double few = snaps ? std::round(narrow / size) : 2 * std::ceil(narrow / size / 2);
  const double thin = snaps ? narrow / few : size;
  const double many =
      snaps ? std::round(wide * thin / (size * size)) : 2 * std::ceil(wide / size / 2);
  const double thick = snaps ? wide / many : size;
  const bool is_upright = extent.x < extent.y;
  const Point pitch = is_upright ? Point{thin, thick} : Point{thick, thin};
  const Point cells = is_upright ? Point{few, many} : Point{many, few};
  const Point low = box.centre() - Point{cells.x * pitch.x, cells.y * pitch.y} / 2;
  Net net = dry_net(static_cast<std::size_t>(cells.x), static_cast<std::size_t>(cells.y), size);
  for (std::size_t j = 0; j < net.grid.nj; ++j) {
    for (std::size_t i = 0; i < net.grid.ni; ++i) {
      net.grid.at(i, j) =
          chart.to_plane(low + Point{(static_cast<double>(i) - start_margin) * pitch.x,
                                     (static_cast<double>(j) - start_margin) * pitch.y});
    }
  }
  return net;
}

Net carried_over_land(const Grid& lattice, double size) {
  Net net = dry_net(lattice.ni - 1, lattice.nj - 1, size);
  net.may_overlap = true;
  Grid& grid = net.grid;
  std::vector<std::uint8_t> known(grid.nodes.size());
  Point mean_i;
  Point mean_j;
  double count = 0;
  for (std::size_t j = 0; j + 1 < lattice.nj; ++j) {
    for (std::size_t i = 0; i + 1 < lattice.ni; ++i) {
      if (lattice.is_masked(i, j)) {
        continue;
      }
      const auto theirs = cell_nodes(lattice, i, j);
      const auto ours = cell_nodes(grid, i + start_margin, j + start_margin);
      for (std::size_t k = 0; k < 4; ++k) {
        grid.nodes[ours[k]] = lattice.nodes[theirs[k]];
        known[ours[k]] = 1;
      }
      grid.masked[(j + start_margin) * (grid.ni - 1) + i + start_margin] = 0;
      const auto [u, v] = midlines_of(lattice, i, j);
      mean_i += u;
      mean_j += v;
      ++count;
    }
  }
  for (int layer = 0; layer < straight_layers; ++layer) {
    add_layer(grid, known);
  }
  // What is filled in is the difference from the lattice of the mean cell.
  const auto add_mean_lattice = [&](double factor) {
    for (std::size_t j = 0; j < grid.nj; ++j) {
      for (std::size_t i = 0; i < grid.ni; ++i) {
        grid.at(i, j) +=
            factor * (static_cast<double>(i) * mean_i + static_cast<double>(j) * mean_j);
      }
    }
  };
  add_mean_lattice(-1 / count);
  fill_in(grid.nodes, known, grid.ni);
  add_mean_lattice(1 / count);
  return net;
}

}  // namespace trama::orthogonal

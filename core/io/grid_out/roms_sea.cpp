#include "io/grid_out/roms_sea.h"

#include <algorithm>
#include <utility>

#include "grid/topology.h"

namespace trama {
namespace {

class SeaMaker {
 public:
  SeaMaker(RomsCells& cells, const GridExport& job, Rectangle box)
      : cells_(cells), job_(job), box_(box), grid_(cells.grid), given_mask_(grid_.masked) {}

  void make() && {
    for (const Rim::Boundary& boundary : job_.rim.boundaries()) {
      if (boundary.is_open()) {
        open(boundary);
      }
    }
    for (const std::size_t i : {std::size_t{0}, box_.ni}) {
      for (const std::size_t j : {std::size_t{0}, box_.nj}) {
        if (!grid_.is_masked(i == 0 ? 1 : i - 1, j) && !grid_.is_masked(i, j == 0 ? 1 : j - 1)) {
          flood({i, j});
        }
      }
    }
    if (!cells_.depths.empty()) {
      limit_slopes();
    }
  }

 private:
  [[nodiscard]] std::size_t index(CellIndex cell) const { return cell.j * (grid_.ni - 1) + cell.i; }
  [[nodiscard]] bool was_wet(CellIndex cell) const { return given_mask_[index(cell)] == 0; }

  [[nodiscard]] CellEdge edge_in_array(std::size_t edge) const {
    const auto [cell, side] = job_.rim.edges()[edge].at;
    return {{cell.i - box_.i + 1, cell.j - box_.j + 1}, side};
  }

  [[nodiscard]] bool faces_land(CellEdge at) const {
    const auto beyond = neighbour(grid_, at.cell, at.edge);
    return beyond && grid_.is_masked(beyond->i, beyond->j);
  }

  [[nodiscard]] bool touches_shore(CellIndex cell) const {
    for (std::size_t side = 0; side < 4; ++side) {
      if (const auto next = neighbour(grid_, cell, side); next && was_wet(*next)) {
        const auto edge =
            job_.rim.find(0, {{next->i + box_.i - 1, next->j + box_.j - 1}, (side + 2) % 4});
        if (!edge || job_.rim.edges()[*edge].twin ||
            !job_.rim.boundaries()[job_.rim.edges()[*edge].boundary].is_open()) {
          return true;
        }
      }
    }
    return false;
  }

  /// The dry cells from `at` to the array's side; none if they are too many, or breach a shore.
  [[nodiscard]] std::vector<CellIndex> way_out(CellEdge at, std::size_t most) const {
    std::vector<CellIndex> way;
    for (auto cell = neighbour(grid_, at.cell, at.edge); cell;
         cell = neighbour(grid_, *cell, at.edge)) {
      if (way.size() == most || was_wet(*cell) || touches_shore(*cell)) {
        return {};
      }
      way.push_back(*cell);
    }
    return way;
  }

  // Returns whether that adds a cell that ROMS computes.
  bool flood(CellIndex cell) {
    if (std::exchange(grid_.masked[index(cell)], 0) == 0) {
      return false;
    }
    added_.push_back(cell);
    return cell.i > 0 && cell.j > 0 && cell.i < box_.ni && cell.j < box_.nj;
  }

  // A slanting boundary goes to the one side that most of it faces, as far as it can. No way is
  // longer than the boundary, so that a river's mouth does not become a canal.
  void open(const Rim::Boundary& boundary) {
    const std::size_t longest = boundary.edges.size();
    std::array<std::vector<CellEdge>, 4> facing;
    for (const std::size_t edge : boundary.edges) {
      if (const CellEdge at = edge_in_array(edge); !way_out(at, longest).empty()) {
        facing[at.edge].push_back(at);
      }
    }
    std::stable_sort(facing.begin(), facing.end(),
                     [](const auto& a, const auto& b) { return a.size() > b.size(); });
    std::size_t inner = 0;
    for (std::vector<CellEdge>& edges : facing) {
      std::erase_if(edges, [&](CellEdge at) { return !faces_land(at); });
      for (const CellEdge at : edges) {
        for (const CellIndex cell : way_out(at, longest)) {
          inner += flood(cell) ? 1 : 0;
        }
      }
      if (!edges.empty()) {
        std::string& names = cells_.sides[edges[0].edge];
        names.append(names.empty() ? "" : ", ").append(boundary.name);
      }
    }
    warn(boundary, inner);
  }

  void warn(const Rim::Boundary& boundary, std::size_t inner) const {
    if (inner > 0) {
      job_.warnings.push_back(
          message("ROMS opens only the sides of its array, so %1 cells of water were added between "
                  "there and \"%2\", as deep as the nearest cells",
                  inner, boundary.name));
    }
    const auto closed = std::ranges::count_if(
        boundary.edges, [&](std::size_t edge) { return faces_land(edge_in_array(edge)); });
    if (closed > 0) {
      job_.warnings.push_back(
          message("ROMS opens only the sides of its array, and %1 of the %2 edges of \"%3\" cannot "
                  "reach one, so they are closed; a river there must enter as a source",
                  closed, boundary.edges.size(), boundary.name));
    }
  }

  void for_wet_neighbours(CellIndex cell, const auto& visit) const {
    for (std::size_t side = 0; side < 4; ++side) {
      if (const auto next = neighbour(grid_, cell, side);
          next && !grid_.is_masked(next->i, next->j)) {
        visit(*next, cells_.depths[index(*next)]);
      }
    }
  }

  // First no new cell may be much deeper than a neighbour, and then none much shallower.
  void limit_slopes() {
    std::vector<double>& depths = cells_.depths;
    double steepest = 1;
    for (std::size_t k = 0; k < depths.size(); ++k) {
      if (given_mask_[k] == 0 && depths[k] > 0) {
        for_wet_neighbours(
            {k % (grid_.ni - 1), k / (grid_.ni - 1)}, [&](CellIndex next, double depth) {
              steepest = was_wet(next) ? std::max(steepest, depth / depths[k]) : steepest;
            });
      }
    }
    for (const bool deepens : {false, true}) {
      for (bool changed = true; std::exchange(changed, false);) {
        for (const CellIndex cell : added_) {
          double& own = depths[index(cell)];
          for_wet_neighbours(cell, [&](CellIndex, double depth) {
            const double limit = deepens ? depth / steepest : depth * steepest;
            if (depth > 0 && (deepens ? own < limit : own > limit)) {
              own = limit;
              changed = true;
            }
          });
        }
      }
    }
  }

  RomsCells& cells_;
  const GridExport& job_;
  Rectangle box_;
  Grid& grid_;
  std::vector<std::uint8_t> given_mask_;
  std::vector<CellIndex> added_;
};

}  // namespace

void open_to_the_sea(RomsCells& cells, const GridExport& job, Rectangle box) {
  SeaMaker(cells, job, box).make();
  std::ranges::replace(cells.sides, std::string(), std::string("closed"));
}

}  // namespace trama

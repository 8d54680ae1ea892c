#include "io/grid_out/zones.h"

#include <algorithm>
#include <optional>
#include <tuple>
#include <unordered_map>

#include "grid/topology.h"

namespace trama {
namespace {

/// From the start of `at` to its end, among the nodes of `zone`.
NodeRun zone_edge(const Zone& zone, CellEdge at) {
  const std::size_t i = at.cell.i - zone.box.i;
  const std::size_t j = at.cell.j - zone.box.j;
  const std::array<NodeIndex, 4> corners{{{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}}};
  return {corners[at.edge], corners[(at.edge + 1) % 4]};
}

NodeRun reversed_if(bool reverse, NodeRun run) { return reverse ? NodeRun{run.to, run.from} : run; }

/// The order in which edges follow each other in runs.
auto run_order(CellEdge at) {
  const auto [i, j] = at.cell;
  return at.edge % 2 == 0 ? std::tuple(at.edge, j, i) : std::tuple(at.edge, i, j);
}

class ZoneMaker {
 public:
  explicit ZoneMaker(const GridExport& job) : job_(job) {
    for (std::size_t b = 0; b < job.blocks.size(); ++b) {
      const Grid& grid = job.blocks[b].grid;
      for (const Rectangle box : job.whole_blocks
                                     ? cut_into_rectangles(grid)
                                     : std::vector<Rectangle>{{0, 0, grid.ni, grid.nj}}) {
        zones_.push_back({b, box, grid.ni});
      }
    }
    edges_.resize(zones_.size());
    if (job.whole_blocks) {
      for (std::size_t z = 0; z < zones_.size(); ++z) {
        add_sides(z);
      }
    } else {
      for (const Rim::Edge& edge : job.rim.edges()) {
        add_edge(edge.block, edge.at);
      }
    }
  }

  std::vector<Zone> make() && {
    for (std::size_t z = 0; z < zones_.size(); ++z) {
      std::ranges::sort(edges_[z], {}, run_order);
      for (const CellEdge at : edges_[z]) {
        place_edge(z, at);
      }
      std::stable_sort(zones_[z].patches.begin(), zones_[z].patches.end(),
                       [](const auto& a, const auto& b) { return a.boundary < b.boundary; });
    }
    return std::move(zones_);
  }

 private:
  void add_edge(std::size_t z, CellEdge at) {
    edges_[z].push_back(at);
    zone_of_edge_[job_.rim.key(zones_[z].block, at)] = z;
  }

  void add_sides(std::size_t z) {
    const Rectangle box = zones_[z].box;
    for (std::size_t side = 0; side < 4; ++side) {
      for (const auto [i, j] : side_cells({.ni = box.ni, .nj = box.nj}, side)) {
        add_edge(z, {{box.i + i, box.j + j}, side});
      }
    }
  }

  void place_edge(std::size_t z, CellEdge at) {
    const std::size_t block = zones_[z].block;
    if (const std::optional<std::size_t> found = job_.rim.find(block, at)) {
      const Rim::Edge& edge = job_.rim.edges()[*found];
      if (edge.twin) {
        const Rim::Edge& twin = job_.rim.edges()[*edge.twin];
        add_link(z, at, twin.block, twin.at);
      } else {
        add_patch(zones_[z], at, edge.boundary);
      }
    } else if (const auto next = neighbour(job_.blocks[block].grid, at.cell, at.edge)) {
      add_link(z, at, block, {*next, (at.edge + 2) % 4});
    }
  }

  static Zone::Run run_of(const Zone& zone, CellEdge at) {
    return {at.edge, reversed_if(at.edge >= 2, zone_edge(zone, at))};
  }

  static bool continues(const Zone::Run& run, const Zone::Run& step) {
    return run.side == step.side && run.nodes.to == step.nodes.from;
  }

  static void add_patch(Zone& zone, CellEdge at, std::size_t boundary) {
    const Zone::Run step = run_of(zone, at);
    if (!zone.patches.empty() && zone.patches.back().boundary == boundary &&
        continues(zone.patches.back().run, step)) {
      zone.patches.back().run.nodes.to = step.nodes.to;
    } else {
      zone.patches.push_back({step, boundary});
    }
  }

  void add_link(std::size_t z, CellEdge at, std::size_t other_block, CellEdge other_at) {
    const std::size_t other = zone_of_edge_.at(job_.rim.key(other_block, other_at));
    const Zone::Link step{run_of(zones_[z], at), other, other_at.edge,
                          reversed_if(at.edge < 2, zone_edge(zones_[other], other_at)),
                          std::pair(z, run_order(at)) < std::pair(other, run_order(other_at))};
    std::vector<Zone::Link>& links = zones_[z].links;
    // At the tip of a cut a side turns back on itself, and its second half starts.
    if (!links.empty() && continues(links.back().run, step.run) && links.back().zone == other &&
        links.back().side == step.side && links.back().nodes.to == step.nodes.from &&
        links.back().is_first == step.is_first) {
      links.back().run.nodes.to = step.run.nodes.to;
      links.back().nodes.to = step.nodes.to;
    } else {
      links.push_back(step);
    }
  }

  const GridExport& job_;
  std::vector<Zone> zones_;
  std::vector<std::vector<CellEdge>> edges_;  // Of each zone: those that lead out of it.
  std::unordered_map<std::size_t, std::size_t> zone_of_edge_;
};

}  // namespace

std::vector<Zone> zones(const GridExport& job) { return ZoneMaker(job).make(); }

}  // namespace trama

#include "io/grid_out/rim.h"

#include <algorithm>
#include <map>

#include "grid/topology.h"

namespace trama {
namespace {

using BoundaryKind = NamedBoundary::Kind;

// A side that has the name of an airfoil's boundary is one.
std::optional<BoundaryKind> kind_of_side(const std::string& name) {
  if (name == "wall") {
    return BoundaryKind::wall;
  }
  if (name == islands_name) {
    return BoundaryKind::island;
  }
  return name == "farfield" ? std::optional(BoundaryKind::far_field) : std::nullopt;
}

}  // namespace

bool Rim::Boundary::is_open() const {
  return kind == BoundaryKind::open || kind == BoundaryKind::far_field;
}

Rim::Rim(std::span<const Mesh> blocks, const std::array<std::string, 4>& side_names)
    : blocks_(blocks), first_nodes_{0} {
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    first_nodes_.push_back(first_nodes_.back() + blocks[b].grid.nodes.size());
    for (const std::vector<CellEdge>& loop : rim_loops(blocks[b].grid)) {
      const std::size_t first = edges_.size();
      for (const CellEdge at : loop) {
        edge_of_key_[key(b, at)] = edges_.size();
        edges_.push_back({b, at, edges_.size() + 1});
      }
      edges_.back().next = first;
    }
  }
  bool knows_neighbours = blocks.size() == 1;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    for (const Joint& joint : blocks[b].joints) {
      add_joint(b, joint);
      knows_neighbours = knows_neighbours || joint.other_block.value_or(b) != b;
    }
  }
  if (!knows_neighbours) {
    join_coinciding_edges();
  }
  name_edges(side_names);
}

std::array<std::size_t, 2> Rim::node_numbers(const Edge& edge) const {
  const auto [from, to] = edge_nodes(blocks_[edge.block].grid, edge.at);
  return {node_number(edge.block, from), node_number(edge.block, to)};
}

// Edge k of a cell leaves its first node in direction k: east, north, west or south.
std::size_t Rim::key(std::size_t block, CellEdge at) const {
  return 4 * node_numbers({block, at})[0] + at.edge;
}

std::optional<std::size_t> Rim::find(std::size_t block, CellEdge at) const {
  const auto found = edge_of_key_.find(key(block, at));
  return found == edge_of_key_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> Rim::edge_between(std::size_t block, std::size_t from,
                                             std::size_t to) const {
  const std::size_t way = (to > from ? 0 : 2) + (to == from + 1 || from == to + 1 ? 0 : 1);
  const auto found = edge_of_key_.find(4 * node_number(block, from) + way);
  return found == edge_of_key_.end() ? std::nullopt : std::optional(found->second);
}

// Where land lies on one side of a joint, the other side is a boundary.
void Rim::join(std::optional<std::size_t> one, std::optional<std::size_t> other) {
  if (one && other && one != other && !edges_[*one].twin && !edges_[*other].twin) {
    edges_[*one].twin = other;
    edges_[*other].twin = one;
  }
}

void Rim::add_joint(std::size_t block, const Joint& joint) {
  const std::size_t other = joint.other_block.value_or(block);
  const auto [from, to] = joint.other;
  const std::vector<std::size_t> own = run_nodes(blocks_[block].grid, joint.own);
  const bool fits = other < blocks_.size() && (from.i == to.i || from.j == to.j) &&
                    std::max(from.i, to.i) < blocks_[other].grid.ni &&
                    std::max(from.j, to.j) < blocks_[other].grid.nj;
  const auto theirs =
      fits ? run_nodes(blocks_[other].grid, joint.other) : std::vector<std::size_t>();
  if (theirs.size() != own.size()) {
    throw Error(message("a joint of block %1 does not fit block %2", block + 1, other + 1));
  }
  for (std::size_t k = 1; k < own.size(); ++k) {
    join(edge_between(block, own[k - 1], own[k]), edge_between(other, theirs[k], theirs[k - 1]));
    join(edge_between(block, own[k], own[k - 1]), edge_between(other, theirs[k - 1], theirs[k]));
  }
}

// No block is joined to itself, so that the two banks of a slit stay apart.
void Rim::join_coinciding_edges() {
  std::map<std::array<double, 4>, std::size_t> seen;
  for (std::size_t k = 0; k < edges_.size(); ++k) {
    const std::vector<Point> ends = line({&k, 1});
    const auto back = seen.find({ends[1].x, ends[1].y, ends[0].x, ends[0].y});
    if (back != seen.end() && edges_[back->second].block != edges_[k].block) {
      join(back->second, k);
    }
    seen.emplace(std::array{ends[0].x, ends[0].y, ends[1].x, ends[1].y}, k);
  }
}

Rim::Boundary& Rim::named_boundary(std::string_view name, std::optional<BoundaryKind> kind) {
  const auto found = std::ranges::find(boundaries_, name, &Boundary::name);
  Boundary& named =
      found != boundaries_.end() ? *found : boundaries_.emplace_back(Boundary{std::string(name)});
  named.kind = named.kind ? named.kind : kind;
  return named;
}

void Rim::name_edges(const std::array<std::string, 4>& side_names) {
  std::vector<bool> taken(edges_.size());
  const auto take = [&](Boundary& named, std::optional<std::size_t> edge) {
    if (edge && !taken[*edge] && !edges_[*edge].twin) {
      taken[*edge] = true;
      named.edges.push_back(*edge);
    }
  };
  for (std::size_t b = 0; b < blocks_.size(); ++b) {
    for (const NamedBoundary& given : blocks_[b].boundaries) {
      Boundary& named = named_boundary(given.name, given.kind);
      for (const CellEdge at : given.edges) {
        take(named, find(b, at));
      }
    }
    for (std::size_t side = 0; side < 4; ++side) {
      Boundary& named = named_boundary(side_names[side], kind_of_side(side_names[side]));
      for (const CellIndex cell : side_cells(blocks_[b].grid, side)) {
        take(named, find(b, {cell, side}));
      }
    }
  }
  Boundary& islands = named_boundary(islands_name, BoundaryKind::island);
  for (std::size_t k = 0; k < edges_.size(); ++k) {
    take(islands, k);
  }
  std::erase_if(boundaries_, [](const Boundary& named) { return named.edges.empty(); });
  for (std::size_t k = 0; k < boundaries_.size(); ++k) {
    for (const std::size_t edge : boundaries_[k].edges) {
      edges_[edge].boundary = k;
    }
  }
}

std::vector<std::vector<std::size_t>> Rim::loops() const {
  std::vector<std::vector<std::size_t>> found;
  std::vector<bool> passed(edges_.size());
  for (std::size_t start = 0; start < edges_.size(); ++start) {
    if (passed[start] || edges_[start].twin) {
      continue;
    }
    std::vector<std::size_t>& loop = found.emplace_back();
    for (std::size_t at = start; !passed[at];) {
      passed[at] = true;
      loop.push_back(at);
      at = edges_[at].next;
      while (const std::optional<std::size_t> twin = edges_[at].twin) {
        at = edges_[*twin].next;
      }
    }
  }
  return found;
}

std::vector<std::vector<std::size_t>> Rim::chains() const {
  const auto differ = [&](std::size_t a, std::size_t b) {
    return edges_[a].boundary != edges_[b].boundary;
  };
  std::vector<std::vector<std::size_t>> found;
  for (std::vector<std::size_t>& loop : loops()) {
    if (const auto last = std::ranges::adjacent_find(loop, differ);
        last != loop.end() && !differ(loop.front(), loop.back())) {
      std::rotate(loop.begin(), last + 1, loop.end());
    }
    for (std::size_t k = 0; k < loop.size(); ++k) {
      if (k == 0 || differ(loop[k - 1], loop[k])) {
        found.emplace_back();
      }
      found.back().push_back(loop[k]);
    }
  }
  return found;
}

std::vector<Point> Rim::line(std::span<const std::size_t> chain) const {
  std::vector<Point> points;
  for (const std::size_t edge : chain) {
    const Grid& grid = blocks_[edges_[edge].block].grid;
    const auto [from, to] = edge_nodes(grid, edges_[edge].at);
    if (points.empty()) {
      points.push_back(grid.nodes[from]);
    }
    points.push_back(grid.nodes[to]);
  }
  return points;
}

}  // namespace trama
